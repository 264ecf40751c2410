// H(t) = a·t^b·exp(λt). Coordinates: ln H at the reference age, b, and λ in scaled time.
// Without entry ages the likelihood is concave in them.
import { JET_LENGTH, logarithm, negative, pointOf, product, sum } from "../numeric/jet";
import { quickExp, quickLog } from "../numeric/quick";
import type { Curves, Model, ModelAxis } from "./model";
import { LEVEL_AXIS, shapeOfPower, SLOPE_AXIS, writeJet, writeProportional } from "./parts";

const curves: Curves = {
  proportional: true,

  cumulativeHazard(point, { time, logTime }, from, to, out) {
    const level = point[0];
    const power = point[1];
    const growth = point[2];
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logAge = logTime[index];
      const past = time[index] - 1;
      writeProportional(out, at, quickExp(level + power * logAge + growth * past), logAge, past, 0, 0, 0);
    }
  },

  logHazard(point, { time, logTime }, from, to, out) {
    const level = point[0];
    const power = point[1];
    const growth = point[2];
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const age = time[index];
      const logAge = logTime[index];
      const slope = power + growth * age;
      const byPower = 1 / slope;
      const byGrowth = age * byPower;
      const value = level + (power - 1) * logAge + growth * (age - 1) + quickLog(slope);
      // prettier-ignore
      writeJet(out, at, value, 1, logAge + byPower, age - 1 + byGrowth,
        0, 0, 0, -byPower * byPower, -byPower * byGrowth, -byGrowth * byGrowth);
    }
  },

  logAgeAt(point, cumulativeHazard, _frame, below = -Infinity) {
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
  },

  hazardShape([, power, growth]) {
    if (growth === 0) return shapeOfPower(power);
    return power > 0 && power < 1 ? "bathtub" : "increasing";
  },

  logAgeOfLowestHazard: ([, power, growth]) => Math.log(Math.max(Math.sqrt(power) - power, 0) / growth),
};

const AXES: ModelAxis[] = [
  LEVEL_AXIS,
  {
    ...SLOPE_AXIS,
    lower: 0,
    smallest: 0.1,
    lowerEdge: {
      status: "boundary",
      message:
        "The best fit has b = 0, so a share 1 − exp(−a) has failed at time zero and the lowest B-lives are 0. " +
        "Check the earliest failures, or use another model for early life.",
    },
  },
  {
    ...SLOPE_AXIS,
    lower: 0,
    smallest: 0.3,
    lowerEdge: {
      status: "boundary",
      reducesTo: "weibull",
      message: "The best fit has λ = 0, which is the Weibull. Use weibull: it says the same with one parameter less.",
    },
  },
];

export const lai: Model = {
  name: "lai",
  title: "Modified Weibull",
  formula: "H(t) = a·t^b·exp(λt)",
  source: "Lai, Xie and Murthy 2003",
  parameters: [
    {
      name: "a",
      symbol: "a",
      meaning: "the level of the hazard",
      range: "positive",
      axis: 0,
      read: ([level, power, growth], frame) => sum(level, product(power, -frame.logReference), negative(growth)),
      hold:
        (logFactor, frame) =>
        ([, power, growth]) =>
          sum(logFactor, product(power, frame.logReference), growth),
    },
    {
      name: "b",
      symbol: "b",
      meaning: "the shape in early life; under 1 the hazard falls at first",
      decidesShape: true,
      range: "non-negative",
      axis: 1,
      read: ([, power]) => logarithm(power),
      hold: (logPower) => Math.exp(logPower),
    },
    {
      name: "lambda",
      symbol: "λ",
      meaning: "how fast wear-out speeds up, per unit of time",
      decidesShape: true,
      range: "non-negative",
      axis: 2,
      read: ([, , growth], frame) => sum(logarithm(growth), -frame.logReference),
      hold: (logGrowth, frame) => Math.exp(logGrowth + frame.logReference),
    },
  ],
  pinOrder: ["lambda", "b", "a"],
  curves,
  axes: () => AXES,
  starts({ slope, levelAt }) {
    const level = levelAt(slope);
    return [pointOf(level + 0.2 * Math.min(slope, 3), 0.8 * slope, 0.6 * slope)];
  },
  frameFor: ({ lambda }) => ({ reference: Math.min(1, 1 / lambda) }),
  region: ["b", "lambda"],
  submodels: [{ name: "weibull", lies: "on-boundary" }],
};
