// The likelihood is concave in these coordinates: the normal score at the reference age, and 1/σ.
import { LEVEL_AXIS, SLOPE_AXIS } from "../modelling/axes";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import { pointOf } from "../numeric/jet";
import { normalScoreAt, standardNormalQuantile } from "../numeric/special";

export const lognormal = defineInCoordinates({
  name: "lognormal",
  title: "Lognormal",
  formula: "H(t) = −ln Φ((μ − ln t)/σ)",
  coordinates: ["score", "slope"],
  axes: () => [LEVEL_AXIS, SLOPE_AXIS],
  cumulativeHazard: "normalCumulativeHazard(score + slope*log(t))",
  parameters: {
    mu: {
      symbol: "μ",
      meaning: "the mean of ln t; the median life is exp(μ)",
      range: "any",
      coordinate: "score",
      carried: "logReference - score/slope",
      holding: "slope*(logReference - held)",
    },
    sigma: {
      symbol: "σ",
      meaning: "the standard deviation of ln t",
      range: "positive",
      coordinate: "slope",
      carried: "-log(slope)",
      holding: "exp(-held)",
    },
  },
  search: {
    strategy: "concave",
    start({ slope, levelAt }) {
      // The two distributions are matched where the Weibull's cumulative hazard is no more than 1.
      const level = levelAt(slope);
      const score = normalScoreAt(Math.exp(Math.min(level, 0)));
      return pointOf(score + 0.8 * Math.max(level, 0), 0.8 * slope);
    },
  },
  logAgeAt: (point, cumulativeHazard) => (normalScoreAt(cumulativeHazard) - point[0]) / point[1],
  hazardShape: () => "hump",
  region: ["mu", "sigma"],
  logLocationScale: { law: "normal", location: { name: "mu", sign: 1 }, spread: { name: "sigma", sign: 1 } },
  paperScale: standardNormalQuantile,
});
