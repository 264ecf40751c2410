// H(t) = −ln Φ((μ − ln t)/σ). Coordinates: the normal score at the reference age, and 1/σ.
// The likelihood is concave in them.
import { JET_LENGTH, logarithm, negative, pointOf, product, quotient, sum } from "../numeric/jet";
import { logNormalDensity, normalCumulativeHazard, normalScoreAt, standardNormalQuantile } from "../numeric/special";
import type { Curves, Model } from "./model";
import { LEVEL_AXIS, SLOPE_AXIS, writeJet } from "./parts";

const curves: Curves = {
  proportional: false,

  cumulativeHazard(point, { logTime }, from, to, out) {
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logAge = logTime[index];
      const score = point[0] + point[1] * logAge;
      const value = normalCumulativeHazard(score);
      const rate = Math.exp(logNormalDensity(score) + value);
      const bend = rate * (rate - score);
      writeJet(out, at, value, rate, rate * logAge, 0, bend, bend * logAge, 0, bend * logAge * logAge, 0, 0);
    }
  },

  logHazard(point, { logTime }, from, to, out) {
    const slope = point[1];
    const logSlope = Math.log(slope);
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logAge = logTime[index];
      const score = point[0] + slope * logAge;
      const logRate = logNormalDensity(score) + normalCumulativeHazard(score);
      const rate = Math.exp(logRate);
      const lean = rate - score;
      const bend = rate * lean - 1;
      // prettier-ignore
      writeJet(out, at, logRate + logSlope - logAge, lean, lean * logAge + 1 / slope, 0,
        bend, bend * logAge, 0, bend * logAge * logAge - 1 / (slope * slope), 0, 0);
    }
  },

  logAgeAt: (point, cumulativeHazard) => (normalScoreAt(cumulativeHazard) - point[0]) / point[1],
  hazardShape: () => "hump",
};

export const lognormal: Model = {
  name: "lognormal",
  title: "Lognormal",
  formula: "H(t) = −ln Φ((μ − ln t)/σ)",
  parameters: [
    {
      name: "mu",
      symbol: "μ",
      meaning: "the mean of ln t; the median life is exp(μ)",
      range: "any",
      axis: 0,
      read: ([score, slope], frame) => sum(negative(quotient(score, slope)), frame.logReference),
      hold:
        (mean, frame) =>
        ([, slope]) =>
          product(slope, frame.logReference - mean),
    },
    {
      name: "sigma",
      symbol: "σ",
      meaning: "the standard deviation of ln t",
      range: "positive",
      axis: 1,
      read: ([, slope]) => negative(logarithm(slope)),
      hold: (logDeviation) => Math.exp(-logDeviation),
    },
  ],
  pinOrder: ["sigma", "mu"],
  curves,
  axes: () => [LEVEL_AXIS, SLOPE_AXIS],
  starts({ slope, levelAt }) {
    // The two distributions are matched where the Weibull's cumulative hazard is no more than 1.
    const level = levelAt(slope);
    const score = normalScoreAt(Math.exp(Math.min(level, 0)));
    return [pointOf(score + 0.8 * Math.max(level, 0), 0.8 * slope)];
  },
  region: ["mu", "sigma"],
  logLocationScale: { law: "normal", location: { name: "mu", sign: 1 }, spread: { name: "sigma", sign: 1 } },
  paperScale: standardNormalQuantile,
};
