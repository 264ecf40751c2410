// Coordinates: a score at the reference age, its slope against ln t, and ln power. With L = ln(1 + power), the
// Weibull's H is L·exp(score/L). So the score tends to ln F as the power falls, and to −ln(−ln F) as it grows.
import { logOtherTailAt, otherTail } from "../expression/other-tail";
import { LEVEL_AXIS, SLOPE_AXIS } from "../modelling/axes";
import { logAgeOfOnlyDip, scanFromWeibull, shapeBetweenPowers } from "../modelling/bent-weibull";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import type { Model } from "../modelling/model";
import { weibull } from "./weibull";

export const exponentiatedWeibull: Model = defineInCoordinates({
  name: "exponentiated-weibull",
  title: "Exponentiated Weibull",
  formula: "H(t) = −ln(1 − (1 − exp(−(t/scale)^shape))^power)",
  source: "Mudholkar and Srivastava 1993",
  coordinates: ["score", "slope", "logPower"],
  axes: () => [LEVEL_AXIS, SLOPE_AXIS, { lower: -7, upper: 14, reach: 3 }],
  where: {
    otherTail,
    L: "log1p(exp(logPower))",
    shape: "slope/L",
    // The Weibull's ln H, and its −ln F.
    logH: "log(L) + score/L + shape*log(t)",
    minusLogF: "otherTail(logH)",
  },
  // Far out, R is the Weibull's times the power.
  cumulativeHazard: "ifAbove(logH, 5, exp(logH) - logPower, otherTail(logPower + log(minusLogF)))",
  logDensity: "logPower + log(shape) - log(t) + logH - exp(logH) - expm1(logPower)*minusLogF",
  parameters: {
    shape: {
      meaning: "under 1 the hazard falls in the end, and over 1 it rises",
      decidesShape: true,
      range: "positive",
      coordinate: "slope",
      carried: "log(shape)",
      holding: "exp(held)*L",
    },
    scale: {
      meaning: "the age by which a share of 0.632^power has failed",
      range: "positive",
      coordinate: "score",
      carried: "logReference - (score + L*log(L))/slope",
      holding: "slope*(logReference - held) - L*log(L)",
    },
    power: {
      meaning: "1 is the Weibull; the hazard falls at first if shape × power is under 1",
      decidesShape: true,
      range: "positive",
      coordinate: "logPower",
      carried: "logPower",
      holding: "held",
    },
  },
  search: scanFromWeibull(() => exponentiatedWeibull, 0, [-5.5, -4.3, -3.3, -2.4, -1.6, -0.8, 0, 1, 2.2, 4, 6.5, 10]),
  logAgeAt([score, slope, logPower], cumulativeHazard) {
    const stretch = Math.log1p(Math.exp(logPower));
    const logH = logOtherTailAt(logOtherTailAt(Math.log(cumulativeHazard)) - logPower);
    return (stretch * (logH - Math.log(stretch)) - score) / slope;
  },
  hazardShape([, slope, logPower]) {
    const shape = slope / Math.log1p(Math.exp(logPower));
    return shapeBetweenPowers(shape * Math.exp(logPower), shape);
  },
  logAgeOfLowestHazard: (point, frame) => logAgeOfOnlyDip(exponentiatedWeibull, point, frame),
  fallback: {
    models: [weibull],
    status: "no-maximum",
    cause: "No maximum with a power between 0.001 and a million fits these data better than the Weibull.",
  },
  leastGain: 6,
  frameFor: ({ scale }) => ({ reference: scale }),
  region: ["shape", "power"],
  submodels: [{ name: "weibull", lies: "inside" }],
});
