import type { Model } from "./model";
import { weibullOfShape } from "./weibull";

export const exponential: Model = {
  name: "exponential",
  title: "Exponential",
  formula: "H(t) = rate·t",
  specialCaseOf: "weibull",
  ...weibullOfShape(1, { name: "rate", symbol: "rate", meaning: "failures per unit of time, at any age" }),
  logLocationScale: { law: "extreme-value", location: { name: "rate", sign: -1 } },
};
