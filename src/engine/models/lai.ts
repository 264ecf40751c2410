// Without entry ages the likelihood is concave in these coordinates: ln H at the reference age, b, and λ in scaled time.
import { LEVEL_AXIS, SLOPE_AXIS } from "../modelling/axes";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import type { ModelAxis } from "../modelling/model";
import { shapeOfPower } from "../modelling/numerical-curves";
import { becomes } from "../modelling/parameter-kinds";
import { pointOf, type Point } from "../numeric/jet";
import { quickExp, quickLog } from "../numeric/quick";
import type { Frame } from "../sample";

function logAgeAt(point: Point, cumulativeHazard: number, _frame: Frame, below = -Infinity): number {
  const power = point[1];
  const growth = point[2];
  const target = quickLog(cumulativeHazard) - point[0] + growth;
  if (growth === 0) return target / power;
  if (power === 0) return Math.log(Math.max(target, 0) / growth);
  // Halley's steps, from just below or else from above. This is most of the cost of drawing a sample, so the loop is written out.
  const grownBelow = growth * quickExp(below);
  const isNear = target - power * below - grownBelow < 0.5 * (power + grownBelow);
  let logAge = isNear ? below : Math.min(target / power, target > growth ? quickLog(target / growth) : 0);
  for (let count = 0, step = 1; count < 200 && Math.abs(step) > 2e-4; count++) {
    const grown = growth * quickExp(logAge);
    const slope = power + grown;
    const excess = power * logAge + grown - target;
    const square = slope * slope;
    step = (excess * slope) / Math.max(square - 0.5 * excess * grown, 0.5 * square);
    logAge -= step;
  }
  return logAge;
}

const AXES: ModelAxis[] = [
  LEVEL_AXIS,
  {
    ...SLOPE_AXIS,
    lower: 0,
    smallest: 0.1,
    lowerEdge: {
      status: "boundary",
      cause: "The best fit has b = 0, so a share 1 − exp(−a) has failed at time zero and the lowest B-lives are 0.",
      advice: "Check the earliest failures, or use another model for early life.",
    },
  },
  {
    ...SLOPE_AXIS,
    lower: 0,
    smallest: 0.3,
    lowerEdge: becomes("weibull", "Weibull", "λ = 0"),
  },
];

export const lai = defineInCoordinates({
  name: "lai",
  title: "Modified Weibull",
  formula: "H(t) = a·t^b·exp(λt)",
  source: "Lai, Xie and Murthy 2003",
  coordinates: ["level", "b", "growth"],
  axes: () => AXES,
  cumulativeHazard: "exp(level) * t^b * exp(growth*(t - 1))",
  proportional: true,
  parameters: {
    a: {
      meaning: "the level of the hazard",
      agePower: "b",
      range: "positive",
      coordinate: "level",
      carried: "level - b*logReference - growth",
      holding: "held + b*logReference + growth",
    },
    b: {
      meaning: "the shape in early life; under 1 the hazard falls at first",
      decidesShape: true,
      range: "non-negative",
      coordinate: "b",
      carried: "log(b)",
      holding: "exp(held)",
    },
    lambda: {
      symbol: "λ",
      meaning: "how fast wear-out speeds up, per unit of time",
      decidesShape: true,
      range: "non-negative",
      coordinate: "growth",
      carried: "log(growth) - logReference",
      holding: "exp(held + logReference)",
    },
  },
  search: {
    strategy: "concave",
    start: ({ slope, levelAt }) => pointOf(levelAt(slope) + 0.2 * Math.min(slope, 3), 0.8 * slope, 0.6 * slope),
  },
  logAgeAt,
  hazardShape([, power, growth]) {
    if (growth === 0) return shapeOfPower(power);
    return power > 0 && power < 1 ? "bathtub" : "increasing";
  },

  logAgeOfLowestHazard: ([, power, growth]) => Math.log(Math.max(Math.sqrt(power) - power, 0) / growth),
  frameFor: ({ lambda }) => ({ reference: Math.min(1, 1 / lambda) }),
  region: ["b", "lambda"],
  submodels: [{ name: "weibull", lies: "on-boundary" }],
});
