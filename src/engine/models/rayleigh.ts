import { defineModel } from "../modelling/define";
import { rate } from "../modelling/parameter-kinds";

export const rayleigh = defineModel({
  name: "rayleigh",
  title: "Rayleigh",
  formula: "H(t) = βt²",
  parameters: { beta: { ...rate("half the rise in the hazard per unit of time", 2), symbol: "β", agePower: 2 } },
  cumulativeHazard: "beta*t^2",
  factor: "beta",
  search: "concave",
  logAgeAt: (point, cumulativeHazard) => (Math.log(cumulativeHazard) - point[0]) / 2,
  specialCaseOf: "weibull",
});
