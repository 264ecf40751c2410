// H(t) = α(exp(t^β) − 1): the curves of `xie` with its scale held at one unit of time.
import { exponential, negative, pointOf, product, sum, type Jet } from "../numeric/jet";
import { rootBetween } from "../numeric/line-search";
import type { Model } from "./model";
import { LEVEL_AXIS } from "./parts";
import { damping, extensionCurves, extensionShape, LOG_SHAPE_AXIS, logGrowth } from "./xie";

/** Steeper than any sample, and far short of where t^β overflows. */
const HIGHEST_LOG_TOP = 40;

function logTop([, logShape]: readonly Jet[], logReference: number): Jet {
  return product(exponential(logShape), logReference);
}

/** The ln β that gives ln H this slope against ln t, at an age that is typical of a sample. */
function logShapeFor(slope: number, logReference: number): number {
  const logAge = logReference - 1 / slope;
  const logSlope = Math.log(slope);
  const excess = (logShape: number): number =>
    logShape - Math.log(damping(Math.exp(Math.min(Math.exp(logShape) * logAge, 700)))) - logSlope;
  return excess(logSlope) > 0.01 ? rootBetween(excess, logSlope - 20, logSlope, 0.01) : logSlope;
}

export const chen: Model = {
  name: "chen",
  title: "Chen",
  formula: "H(t) = α(exp(t^β) − 1)",
  source: "Chen 2000",
  parameters: [
    {
      name: "alpha",
      symbol: "α",
      meaning: "the level of the hazard",
      range: "positive",
      axis: 0,
      read: (coordinates, frame) => sum(coordinates[0], negative(logGrowth(logTop(coordinates, frame.logReference)))),
      hold: (logAlpha, frame) => (coordinates) => sum(logAlpha, logGrowth(logTop(coordinates, frame.logReference))),
    },
    extensionShape,
  ],
  pinOrder: ["beta", "alpha"],
  curves: extensionCurves,
  ties: (frame) => [{ axis: 2, value: (coordinates) => logTop(coordinates, frame.logReference) }],
  axes({ logReference }) {
    const upper =
      logReference > 0
        ? Math.min(Math.log(HIGHEST_LOG_TOP / logReference), LOG_SHAPE_AXIS.upper)
        : LOG_SHAPE_AXIS.upper;
    return [LEVEL_AXIS, { ...LOG_SHAPE_AXIS, upper }, LEVEL_AXIS];
  },
  starts: ({ slope, levelAt }, frame) => [pointOf(levelAt(slope), logShapeFor(slope, frame.logReference))],
  region: ["alpha", "beta"],
  specialCaseOf: "xie",
  dependsOnUnit: true,
  caution: {
    code: "depends-on-unit",
    message:
      "This model has no scale parameter, so its fit changes with the unit of time. xie is the same model with one.",
  },
};
