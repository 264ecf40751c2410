// The curves of `xie` with its scale held at one unit of time. Coordinates: ln H at the reference age, and ln β.
import { LEVEL_AXIS, LOG_SHAPE_AXIS } from "../modelling/axes";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import { pointOf, type Point } from "../numeric/jet";
import { rootBetween } from "../numeric/line-search";
import type { Frame } from "../sample";
import {
  damping,
  EXTENSION_HAZARD,
  EXTENSION_NAMES,
  extensionShape,
  logAgeAt,
  logAgeOfLowestHazard,
} from "./xie-curves";

/** Steeper than any sample, and far short of where t^β overflows. */
const HIGHEST_LOG_TOP = 40;

const withLogTop = (point: Point, { logReference }: Frame): Point =>
  pointOf(point[0], point[1], Math.exp(point[1]) * logReference);

/** The ln β that gives ln H this slope against ln t, at an age that is typical of a sample. */
function logShapeFor(slope: number, logReference: number): number {
  const logAge = logReference - 1 / slope;
  const logSlope = Math.log(slope);
  const excess = (logShape: number): number =>
    logShape - Math.log(damping(Math.exp(Math.min(Math.exp(logShape) * logAge, 700)))) - logSlope;
  return excess(logSlope) > 0.01 ? rootBetween(excess, logSlope - 20, logSlope, 0.01) : logSlope;
}

export const chen = defineInCoordinates({
  name: "chen",
  title: "Chen",
  formula: "H(t) = α(exp(t^β) − 1)",
  source: "Chen 2000",
  coordinates: ["level", "logBeta"],
  axes({ logReference }) {
    const upper =
      logReference > 0
        ? Math.min(Math.log(HIGHEST_LOG_TOP / logReference), LOG_SHAPE_AXIS.upper)
        : LOG_SHAPE_AXIS.upper;
    return [LEVEL_AXIS, { ...LOG_SHAPE_AXIS, upper }];
  },
  where: {
    beta: "exp(logBeta)",
    logZ: "beta*logReference",
    // Below this the curves are a Weibull's, and z itself would soon underflow.
    logShortfall: "ifAbove(logZ, -60, 0, logZ + 60)",
    z: "exp(ifAbove(logZ, -60, logZ, -60))",
    ...EXTENSION_NAMES,
  },
  cumulativeHazard: EXTENSION_HAZARD,
  proportional: true,
  parameters: {
    alpha: {
      symbol: "α",
      meaning: "the level of the hazard",
      range: "positive",
      coordinate: "level",
      carried: "level - logGrowth - logShortfall",
      holding: "held + logGrowth + logShortfall",
    },
    beta: extensionShape,
  },
  search: {
    strategy: "concave",
    start: ({ slope, levelAt }, frame) => pointOf(levelAt(slope), logShapeFor(slope, frame.logReference)),
  },
  logAgeAt: (point, cumulativeHazard, frame) => logAgeAt(withLogTop(point, frame), cumulativeHazard),
  hazardShape: ([, logShape]) => (logShape < 0 ? "bathtub" : "increasing"),
  logAgeOfLowestHazard: (point, frame) => logAgeOfLowestHazard(withLogTop(point, frame)),
  region: ["alpha", "beta"],
  specialCaseOf: "xie",
  dependsOnUnit: true,
  caution: {
    code: "depends-on-unit",
    message:
      "This model has no scale parameter, so its fit changes with the unit of time. xie is the same model with one.",
  },
});
