import { defineModel } from "../modelling/define";
import { rate } from "../modelling/parameter-kinds";

export const exponential = defineModel({
  name: "exponential",
  title: "Exponential",
  formula: "H(t) = rate·t",
  parameters: { rate: rate("failures per unit of time, at any age") },
  cumulativeHazard: "rate*t",
  factor: "rate",
  search: "concave",
  logAgeAt: (point, cumulativeHazard) => Math.log(cumulativeHazard) - point[0],
  specialCaseOf: "weibull",
  logLocationScale: { law: "extreme-value", location: { name: "rate", sign: -1 } },
});
