// From a formula's tree to an expression.
import { normalCumulativeHazard, logNormalDensity } from "../numeric/special";
import { exp, expm1, log, log1p, polynomial, power, productWithOneExponential } from "./elementary";
import { call, choice, difference, inverse, negative, number, product, sum } from "./expression";
import type { Expression, Primitive } from "./expression";
import { FormulaError, parseFormula, type FormulaNode } from "./parse";

export type FormulaFunction = (...operands: Expression[]) => Expression;
/** What the names in a formula stand for. */
export type Scope = ReadonlyMap<string, Expression | FormulaFunction>;

/** The functions that a user's formula may call. */
export const TYPED_FUNCTIONS: Readonly<Record<string, FormulaFunction>> = {
  exp,
  ln: log,
  log,
  sqrt: (value) => power(value, number(0.5)),
  expm1,
  log1p,
};

const NORMAL_CUMULATIVE_HAZARD: Primitive = {
  name: "normalCumulativeHazard",
  evaluate: normalCumulativeHazard,
  partial: (self) =>
    exp(sum(self, number(logNormalDensity(0)), product(number(-0.5), self.operands[0], self.operands[0]))),
  positive: true,
};

/** −ln of the upper tail of the standard normal. */
const normalHazardIntegral: FormulaFunction = (score) => call(NORMAL_CUMULATIVE_HAZARD, score);

/** (exp(x) − 1)/x = Σ xᵏ/(k + 1)!, for x ≥ 0. */
function exprel(value: Expression): Expression {
  let term = 1;
  const series = polynomial(
    Array.from({ length: 18 }, (_, index) => (term /= index + 1)),
    value,
  );
  return choice(difference(value, number(0.5)), product(expm1(value), inverse(value)), series);
}

const BUILT_IN = new Map<string, FormulaFunction>([
  ...Object.entries(TYPED_FUNCTIONS),
  ["+", sum],
  ["-", (left, right?: Expression) => (right ? difference(left, right) : negative(left))],
  ["*", productWithOneExponential],
  ["/", (top, bottom) => productWithOneExponential(top, inverse(bottom))],
  ["^", power],
  ["exprel", exprel],
  ["normalCumulativeHazard", normalHazardIntegral],
  // ifAbove(value, limit, then, otherwise)
  ["ifAbove", (value, limit, above, otherwise) => choice(difference(value, limit), above, otherwise)],
]);

export function build(tree: FormulaNode, scope: Scope): Expression {
  if (tree.kind === "number") return number(tree.value);
  const meaning = scope.get(tree.name) ?? BUILT_IN.get(tree.name);
  if (tree.kind === "name" && typeof meaning === "object") return meaning;
  if (tree.kind === "call" && typeof meaning === "function")
    return meaning(...tree.operands.map((each) => build(each, scope)));
  throw new FormulaError(`The formula has no ${tree.kind === "call" ? "function" : "parameter"} “${tree.name}”.`, tree);
}

/** One of our own formulas, with its names given by `scope`. */
export function expressionOf(
  formula: string,
  scope: Scope | Readonly<Record<string, Expression | FormulaFunction>>,
): Expression {
  return build(parseFormula(formula), scope instanceof Map ? scope : new Map(Object.entries(scope)));
}
