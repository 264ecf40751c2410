import { defineModel } from "../modelling/define";
import { becomes, growthRate, initialRate } from "../modelling/parameter-kinds";

export const gompertz = defineModel({
  name: "gompertz",
  title: "Gompertz",
  formula: "H(t) = rate·(exp(growth·t) − 1)/growth",
  parameters: {
    rate: initialRate("the hazard of a new unit", "growth"),
    growth: growthRate(
      "how fast the hazard grows, per unit of time",
      becomes("exponential", "exponential", "no growth"),
    ),
  },
  // Where the exponential would overflow, the rate goes inside it.
  cumulativeHazard: "ifAbove(growth*t, 40, rate*exp(growth*t)/growth, rate*t*exprel(growth*t))",
  factor: "rate",
  search: "concave",
  submodels: [{ name: "exponential", lies: "on-boundary" }],
});
