import type { Model } from "./model";
import { weibullOfShape } from "./weibull";

export const rayleigh: Model = {
  name: "rayleigh",
  title: "Rayleigh",
  formula: "H(t) = βt²",
  specialCaseOf: "weibull",
  ...weibullOfShape(2, { name: "beta", symbol: "β", meaning: "half the rise in the hazard per unit of time" }),
};
