// Coordinates: ln H at the reference age, ln β, and ln z, where z = (reference/α)^β. There is often one maximum at
// small z and another at large z.
import { LEVEL_AXIS, LOG_SHAPE_AXIS } from "../modelling/axes";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import type { Edge, ModelAxis } from "../modelling/model";
import { shapeOfPower } from "../modelling/numerical-curves";
import type { Guess } from "../modelling/search-plan";
import { pointOf, type Point } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import {
  damping,
  EXTENSION_HAZARD,
  EXTENSION_NAMES,
  extensionShape,
  logAgeAt,
  logAgeOfLowestHazard,
} from "./xie-curves";

const TO_WEIBULL: Edge = {
  status: "limit",
  reducesTo: "weibull",
  cause:
    "The fit keeps improving as α runs away and the model turns into the Weibull, so it has no parameters of its own.",
  advice: "Its curves are the Weibull's: use weibull.",
};

/** The ends of ln z, at which the curves are a Weibull's. */
const [LOWEST_LOG_TOP, HIGHEST_LOG_TOP] = [-26, 16];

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

const startAt = (logTop: number, { slope, levelAt }: Guess): Point =>
  pointOf(levelAt(slope), Math.log(slope * damping(Math.exp(logTop))), logTop);

export const xie = defineInCoordinates({
  name: "xie",
  title: "Modified Weibull extension",
  formula: "H(t) = λα(exp((t/α)^β) − 1)",
  source: "Xie, Tang and Goh 2002",
  coordinates: ["level", "logBeta", "logZ"],
  axes: () => AXES,
  where: { beta: "exp(logBeta)", z: "exp(logZ)", ...EXTENSION_NAMES, logAlpha: "logReference - logZ/beta" },
  cumulativeHazard: EXTENSION_HAZARD,
  proportional: true,
  parameters: {
    alpha: {
      symbol: "α",
      meaning: "the scale of time",
      range: "positive",
      coordinate: "logZ",
      carried: "logAlpha",
      holding: "beta*(logReference - held)",
    },
    lambda: {
      symbol: "λ",
      meaning: "the level of the hazard, per unit of time",
      range: "positive",
      coordinate: "level",
      carried: "level - logAlpha - logGrowth",
      holding: "held + logAlpha + logGrowth",
    },
    beta: extensionShape,
  },
  search: {
    strategy: "scan",
    axis: 2,
    start: (guess) => startAt(-1, guess),
    values: ({ lower, upper }) => [
      lower,
      -14,
      -9,
      -6,
      -4,
      -3,
      -2,
      ...stepsBetween(-1, 4, 0.5),
      5,
      6,
      7.5,
      9,
      12,
      upper,
    ],
    startAt,
  },
  logAgeAt,
  hazardShape([, logShape, logTop]) {
    if (logTop !== LOWEST_LOG_TOP && logTop !== HIGHEST_LOG_TOP) return logShape < 0 ? "bathtub" : "increasing";
    // At a limit the turn of the bathtub has run off to infinity, and what is left has the Weibull's shape.
    return shapeOfPower(Math.exp(logShape) / damping(Math.exp(logTop)));
  },
  logAgeOfLowestHazard,
  frameFor: ({ alpha }) => ({ reference: alpha }),
  region: ["alpha", "beta"],
  submodels: [{ name: "weibull", lies: "unidentified" }],
});
