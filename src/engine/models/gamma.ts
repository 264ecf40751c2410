// Coordinates: ln(reference/mean life) in units of about the standard deviation of ln t, and ln shape. They stay
// nearly independent for tight data, where shape and scale do not.
import { gammaScoreCumulativeHazard, gammaScoreLogDensity } from "../expression/gamma";
import { LEVEL_AXIS } from "../modelling/axes";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import type { Model } from "../modelling/model";
import { shapeOfPower } from "../modelling/numerical-curves";
import { pointOf } from "../numeric/jet";

export const gamma: Model = defineInCoordinates({
  name: "gamma",
  title: "Gamma",
  formula: "H(t) = −ln(Γ(shape, t/scale)/Γ(shape))",
  coordinates: ["score", "logShape"],
  // At the top, ln t has a spread of 1e-8. Beyond it, rounding would stop a climb that is running away.
  axes: () => [LEVEL_AXIS, { lower: -10, upper: 37, reach: 3 }],
  where: {
    gammaScoreCumulativeHazard,
    gammaScoreLogDensity,
    q: "exp(-logShape/2)",
    spread: "q*sqrt(1 + q^2)",
    w: "score*sqrt(1 + q^2) + log(t)/q",
  },
  cumulativeHazard: "gammaScoreCumulativeHazard(w, q)",
  logDensity: "gammaScoreLogDensity(w, q) - log(q*t)",
  parameters: {
    shape: {
      meaning: "under 1 the hazard falls with age, and over 1 it rises; either way it levels off",
      decidesShape: true,
      range: "positive",
      coordinate: "logShape",
      carried: "logShape",
      holding: "held",
    },
    scale: {
      meaning: "the mean life divided by the shape",
      range: "positive",
      coordinate: "score",
      carried: "logReference - logShape - score*spread",
      holding: "(logReference - logShape - held)/spread",
    },
  },
  search: {
    strategy: "concave",
    start({ slope, levelAt }, frame) {
      // About the Weibull's spread of ln t, and its H at the reference age.
      const shape = slope * Math.max(1, 0.6 * slope);
      const logAge = gamma.curves.logAgeAt(pointOf(0, Math.log(shape)), Math.exp(levelAt(slope)), frame);
      return pointOf((Math.max(logAge, -700) * shape) / Math.sqrt(1 + shape), Math.log(shape));
    },
  },
  hazardShape: ([, logShape]) => shapeOfPower(Math.exp(logShape)),
  frameFor: ({ shape, scale }) => ({ reference: shape * scale }),
  region: ["shape", "scale"],
  submodels: [{ name: "exponential", lies: "inside" }],
});
