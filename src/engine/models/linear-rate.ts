import { defineModel } from "../modelling/define";
import { becomes, term } from "../modelling/parameter-kinds";
import { CONSTANT_PART, TO_EXPONENTIAL } from "./sarhan-zaindin";

export const linearRate = defineModel({
  name: "linear-rate",
  title: "Linear failure rate",
  formula: "H(t) = αt + βt²",
  parameters: {
    alpha: { ...term(CONSTANT_PART, 1, becomes("rayleigh", "Rayleigh", "α = 0")), symbol: "α" },
    beta: {
      ...term("half the rise in the hazard per unit of time", 2, TO_EXPONENTIAL),
      symbol: "β",
      agePower: 2,
      decidesShape: true,
    },
  },
  cumulativeHazard: "alpha*t + beta*t^2",
  search: "concave",
  logAgeAt: ([floor, factor], cumulativeHazard) =>
    Math.log((2 * cumulativeHazard) / (floor + Math.sqrt(floor * floor + 4 * factor * cumulativeHazard))),
  hazardShape: ([, factor]) => (factor === 0 ? "constant" : "increasing"),
  region: ["alpha", "beta"],
  specialCaseOf: "sarhan-zaindin",
  submodels: [
    { name: "exponential", lies: "on-boundary" },
    { name: "rayleigh", lies: "on-boundary" },
  ],
});
