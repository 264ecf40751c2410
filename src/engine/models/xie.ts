// H(t) = λα(exp((t/α)^β) − 1). Coordinates: ln H at the reference age, ln β, and ln z, where the exponent
// z = (reference/α)^β. The curves tend to a Weibull at both ends of ln z, and are written to stay exact near both.
import { compose, exponential, JET_LENGTH, negative, pointOf, product, quotient, sum, type Jet } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import type { Curves, Edge, Model, ModelAxis, Parameter, Scan } from "./model";
import { LEVEL_AXIS, shapeOfPower, writeJet, writeProportional } from "./parts";

/** (1 − exp(−z))/z, which is 1 at zero. */
export function damping(exponent: number): number {
  return exponent < 1e-300 ? 1 : -Math.expm1(-exponent) / exponent;
}

/** The first derivative of ln(1 − exp(−z)) by ln z. The second is `share · (1 − share − z)`. */
function shareAt(exponent: number): number {
  return Math.exp(-exponent) / damping(exponent);
}

export const extensionCurves: Curves = {
  proportional: true,

  cumulativeHazard(point, { logTime }, from, to, out) {
    const shape = Math.exp(point[1]);
    const top = Math.exp(point[2]);
    const level = point[0] - Math.log(damping(top));
    const topShare = shareAt(top);
    const topBend = topShare * (1 - topShare - top);
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      // Far past the reference age, where an interval may end, H must overflow to infinity and not to NaN.
      const logPower = Math.min(shape * logTime[index], 600);
      const excess = top * Math.expm1(logPower);
      const exponent = logPower < -12 ? top * Math.exp(logPower) : top + excess;
      const lost = -Math.expm1(-exponent);
      const damped = exponent < 1e-300 ? 1 : lost / exponent;
      const share = (1 - lost) / damped;
      const bend = share * (1 - share - exponent);
      const byShape = logPower / damped;
      const byBoth = (exponent + bend) * logPower;
      // prettier-ignore
      writeProportional(out, at, Math.exp(level + excess + logPower) * damped,
        byShape, excess + share - topShare, byShape + byBoth * logPower, byBoth, excess + bend - topBend);
    }
  },

  logHazard(point, { logTime }, from, to, out) {
    const shape = Math.exp(point[1]);
    const top = Math.exp(point[2]);
    const offset = point[0] + point[1] - Math.log(damping(top));
    const topShare = shareAt(top);
    const topBend = topShare * (1 - topShare - top);
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logPower = shape * logTime[index];
      const excess = top * Math.expm1(logPower);
      const byBoth = (top + excess) * logPower;
      // prettier-ignore
      writeJet(out, at, offset + logPower - logTime[index] + excess, 1, 1 + logPower + byBoth, excess + 1 - topShare,
        0, 0, 0, logPower + byBoth * (1 + logPower), byBoth, excess - topBend);
    }
  },

  logAgeAt(point, cumulativeHazard) {
    const shape = Math.exp(point[1]);
    const top = Math.exp(point[2]);
    const logRatio = Math.log(cumulativeHazard) - point[0];
    // ln(exp(exponent) − 1) at the age sought.
    const logGrown = logRatio + top + point[2] + Math.log(damping(top));
    if (logGrown < -36) return (logGrown - point[2]) / shape;
    if (logGrown > 36 && top > 36) return Math.log1p(logRatio / top) / shape;
    return (Math.log(logGrown > 36 ? logGrown : Math.log1p(Math.exp(logGrown))) - point[2]) / shape;
  },

  hazardShape: ([, logShape]) => (logShape < 0 ? "bathtub" : "increasing"),

  logAgeOfLowestHazard: ([, logShape, logTop]) =>
    (Math.log(Math.max(Math.expm1(-logShape), 0)) - logTop) / Math.exp(logShape),
};

/** ln(exp(z) − 1), from ln z. */
export function logGrowth(logTop: Jet): Jet {
  const top = Math.exp(logTop[0]);
  const share = shareAt(top);
  return compose(logTop, top + logTop[0] + Math.log(damping(top)), top + share, top + share * (1 - share - top));
}

export const LOG_SHAPE_AXIS: ModelAxis = { lower: -30, upper: 28, reach: 3 };

export const extensionShape: Parameter = {
  name: "beta",
  symbol: "β",
  meaning: "the shape; under 1 the hazard is a bathtub",
  decidesShape: true,
  range: "positive",
  axis: 1,
  read: ([, logShape]) => logShape,
  hold: (logShape) => logShape,
};

const TO_WEIBULL: Edge = {
  status: "limit",
  reducesTo: "weibull",
  message:
    "The fit keeps improving as α runs away and the model turns into the Weibull, so it has no parameters " +
    "of its own. Its curves are the Weibull's: use weibull.",
};

/** The ends of ln z, at which the curves are a Weibull's. */
const [LOWEST_LOG_TOP, HIGHEST_LOG_TOP] = [-26, 16];

/** At a limit the turn of the bathtub has run off to infinity, and what is left has the Weibull's shape. */
const curves: Curves = {
  ...extensionCurves,
  hazardShape(point) {
    const [, logShape, logTop] = point;
    if (logTop !== LOWEST_LOG_TOP && logTop !== HIGHEST_LOG_TOP) return extensionCurves.hazardShape(point);
    return shapeOfPower(Math.exp(logShape) / damping(Math.exp(logTop)));
  },
};

const AXES: ModelAxis[] = [
  LEVEL_AXIS,
  LOG_SHAPE_AXIS,
  {
    lower: LOWEST_LOG_TOP,
    upper: HIGHEST_LOG_TOP,
    reach: 4,
    lowerEdge: { ...TO_WEIBULL, alwaysCompetes: true },
    upperEdge: TO_WEIBULL,
  },
];

const scan: Scan = {
  axis: 2,
  values: ({ lower, upper }) => [lower, -14, -9, -6, -4, -3, -2, ...stepsBetween(-1, 4, 0.5), 5, 6, 7.5, 9, 12, upper],
  startAt: (logTop, { slope, levelAt }) => pointOf(levelAt(slope), Math.log(slope * damping(Math.exp(logTop))), logTop),
};

function logScale([, logShape, logTop]: readonly Jet[], logReference: number): Jet {
  return sum(negative(quotient(logTop, exponential(logShape))), logReference);
}

export const xie: Model = {
  name: "xie",
  title: "Modified Weibull extension",
  formula: "H(t) = λα(exp((t/α)^β) − 1)",
  source: "Xie, Tang and Goh 2002",
  parameters: [
    {
      name: "alpha",
      symbol: "α",
      meaning: "the scale of time",
      range: "positive",
      axis: 2,
      read: (coordinates, frame) => logScale(coordinates, frame.logReference),
      hold:
        (logAlpha, frame) =>
        ([, logShape]) =>
          product(exponential(logShape), frame.logReference - logAlpha),
    },
    {
      name: "lambda",
      symbol: "λ",
      meaning: "the level of the hazard, per unit of time",
      range: "positive",
      axis: 0,
      read: (coordinates, frame) =>
        sum(coordinates[0], negative(sum(logScale(coordinates, frame.logReference), logGrowth(coordinates[2])))),
      hold: (logLambda, frame) => (coordinates) =>
        sum(logLambda, logScale(coordinates, frame.logReference), logGrowth(coordinates[2])),
    },
    extensionShape,
  ],
  pinOrder: ["beta", "alpha", "lambda"],
  curves,
  axes: () => AXES,
  starts: (guess, frame) => [scan.startAt(-1, guess, frame)],
  scan,
  frameFor: ({ alpha }) => ({ reference: alpha }),
  region: ["alpha", "beta"],
  submodels: [{ name: "weibull", lies: "unidentified" }],
};
