// With w = (ln t − μ)/σ, exp(qw)/q² has a gamma distribution of shape 1/q². Coordinates: w at the reference age and its
// slope, both roughly standardised so that they change little with q; and q. At a given q the likelihood is concave.
import { gammaScoreCumulativeHazard, gammaScoreLogDensity } from "../expression/gamma";
import { LEVEL_AXIS, SLOPE_AXIS } from "../modelling/axes";
import { logAgeOfOnlyDip, scanFromWeibull, shapeBetweenPowers } from "../modelling/bent-weibull";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import type { Model } from "../modelling/model";
import { weibull } from "./weibull";

export const generalizedGamma: Model = defineInCoordinates({
  name: "generalized-gamma",
  title: "Generalized gamma",
  formula: "H(t) = −ln(Γ(a, a·exp(q·(ln t − μ)/σ))/Γ(a)), with a = 1/q², and γ for the first Γ if q < 0",
  source: "Prentice 1974",
  coordinates: ["score", "slope", "q"],
  axes: () => [LEVEL_AXIS, SLOPE_AXIS, { lower: -10, upper: 10, reach: 2 }],
  where: {
    gammaScoreCumulativeHazard,
    gammaScoreLogDensity,
    spread: "sqrt(1 + q^2)",
    centre: "-q/(2*(1 + q^2))",
    w: "centre + spread*score + spread*slope*log(t)",
  },
  cumulativeHazard: "gammaScoreCumulativeHazard(w, q)",
  logDensity: "gammaScoreLogDensity(w, q) + log(spread*slope/t)",
  parameters: {
    mu: {
      symbol: "μ",
      meaning: "the most likely value of ln t",
      range: "any",
      coordinate: "score",
      carried: "logReference - (score + centre/spread)/slope",
      holding: "slope*(logReference - held) - centre/spread",
    },
    sigma: {
      symbol: "σ",
      meaning: "the spread of ln t",
      decidesShape: true,
      range: "positive",
      coordinate: "slope",
      carried: "-log(spread*slope)",
      holding: "exp(-held)/spread",
    },
    q: {
      meaning: "the skew of ln t: 1 is the Weibull, 0 the lognormal, and σ the gamma",
      decidesShape: true,
      range: "any",
      coordinate: "q",
      carried: "q",
      holding: "held",
    },
  },
  search: scanFromWeibull(
    () => generalizedGamma,
    1,
    [-7, -5, -3.5, -2.4, -1.6, -1, -0.5, 0, 0.5, 1, 1.6, 2.4, 3.5, 5, 7],
  ),
  hazardShape([, slope, q]) {
    const inverseSigma = slope * Math.hypot(1, q);
    return q > 0 ? shapeBetweenPowers(inverseSigma / q, inverseSigma * q) : "hump";
  },
  logAgeOfLowestHazard: (point, frame) => logAgeOfOnlyDip(generalizedGamma, point, frame),
  fallback: {
    models: [weibull],
    status: "no-maximum",
    cause: "No maximum with q between −10 and 10 fits these data better than the Weibull.",
  },
  leastGain: 6,
  region: ["sigma", "q"],
  submodels: [
    { name: "weibull", lies: "inside" },
    { name: "lognormal", lies: "inside" },
    { name: "gamma", lies: "inside" },
  ],
});
