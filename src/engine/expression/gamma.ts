// The law of the score w = ln(x/a)/q, where x has a gamma distribution of shape a = 1/q² (Prentice 1974). It is the
// standard normal at q = 0, and these expressions and their derivatives are smooth through that.
import digamma from "@stdlib/math-base-special-digamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { GammaTail, LARGEST_CENTRAL_SHAPE, trigamma } from "../numeric/incomplete-gamma";
import { logNormalDensity } from "../numeric/special";
import { CORRECTION_SERIES, SQUARED_STRETCH_SERIES, STRETCH_SERIES } from "../numeric/temme";
import { expressionOf, type FormulaFunction } from "./build";
import { polynomial } from "./elementary";
import { call, number, product, sum, ZERO, type Primitive } from "./expression";

/** ln Γ, or its derivative of this order. */
function logGamma(order: number): Primitive {
  const evaluate = [gammaln, digamma, trigamma][order];
  if (!evaluate) throw new Error("The log gamma function has only two derivatives here.");
  return { name: `logGamma ${order}`, evaluate, partial: ({ operands }) => call(logGamma(order + 1), ...operands) };
}

const tail = new GammaTail();

/** The entries of a `GammaTail`'s jet: H, and its derivatives by the shape a and by u = ln x. */
const ENTRIES = ["H", "Ha", "Hu", "Haa", "Hau", "Huu"];
/** The slope of the hazard needs third derivatives, which follow from Hu = ±exp(au − x − ln Γ(a) + H). */
const THIRD_DERIVATIVES: Readonly<Record<string, string>> = {
  Haau: "Hau*(u - digamma + Ha) + Hu*(Haa - trigamma)",
  Hauu: "Hau*(a - exp(u) + Hu) + Hu*(1 + Hau)",
  Huuu: "Huu*(a - exp(u) + Hu) + Hu*(Huu - exp(u))",
};

/** One entry, as a function of (shape, ln x, side). */
function gammaTail(entry: string): Primitive {
  const slot = ENTRIES.indexOf(entry);
  return {
    name: `gammaTail ${entry}`,
    evaluate: (shape, logX, side) => tail.at(shape, logX, side)[slot],
    partial({ operands }, operand) {
      if (operand === 2) return ZERO;
      const next = operand === 0 ? `Ha${entry.slice(1)}` : `${entry}u`;
      const [a, u] = operands;
      return expressionOf(THIRD_DERIVATIVES[next] ?? next, {
        ...Object.fromEntries(ENTRIES.map((each) => [each, call(gammaTail(each), ...operands)])),
        ...{ a, u, digamma: call(logGamma(1), a), trigamma: call(logGamma(2), a) },
      });
    },
    positive: slot === 0,
  };
}

/** Stirling's series: ln Γ(a) − (a − ½)ln a + a − ½ln 2π in powers of 1/a, for a over 16. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360].flatMap((each) => [0, each]);

const NAMES = {
  logNormalPeak: number(logNormalDensity(0)),
  largestShape: number(LARGEST_CENTRAL_SHAPE),
  logGamma: (shape) => call(logGamma(0), shape),
  gammaTail: (...operands) => call(gammaTail("H"), ...operands),
  stirling: (inverseShape) => polynomial(STIRLING, inverseShape),
  stretch: (logRatio) => polynomial(STRETCH_SERIES, logRatio),
  squaredStretch: (logRatio) => polynomial(SQUARED_STRETCH_SERIES, logRatio),
  correction: (logRatio, q) =>
    product(
      q,
      CORRECTION_SERIES.map((series) => polynomial(series, logRatio)).reduceRight((later, each) =>
        sum(each, product(q, q, later)),
      ),
    ),
} satisfies Parameters<typeof expressionOf>[1];

/** Near the normal, the plain formula loses its digits to cancellation. */
const unlessNearlyNormal = (plain: string, nearlyNormal: string): string =>
  `ifAbove(largestShape*q^2 + (q*w)^2, 1, ${plain}, ${nearlyNormal})`;

/** The logarithm of the density of w. */
export const gammaScoreLogDensity: FormulaFunction = (w, q) => {
  const names = { ...NAMES, w, q, a: expressionOf("1/q^2", { q }) };
  const atMode = "ifAbove(a, 16, logNormalPeak - stirling(q^2), (a - 0.5)*log(a) - a - logGamma(a))";
  const drop = unlessNearlyNormal("a*(expm1(q*w) - q*w)", "w^2*squaredStretch(q*w)/2");
  return expressionOf(`${atMode} - ${drop}`, names);
};

/** −ln of the upper tail of w: by the incomplete gamma function, or by the expansion of `numeric/temme.ts`. */
export const gammaScoreCumulativeHazard: FormulaFunction = (w, q) => {
  const z = expressionOf("w*stretch(q*w)", { ...NAMES, w, q });
  const normalHazard = "exp(normalCumulativeHazard(z) + logNormalPeak - z^2/2)";
  const formula = unlessNearlyNormal(
    "gammaTail(1/q^2, q*w - log(q^2), q)",
    `normalCumulativeHazard(z) - log1p(correction(q*w, q)*${normalHazard})`,
  );
  return expressionOf(formula, { ...NAMES, w, q, z });
};
