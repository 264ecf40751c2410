import { defineModel } from "../modelling/define";
import { age, exponent } from "../modelling/parameter-kinds";

export const loglogistic = defineModel({
  name: "loglogistic",
  title: "Log-logistic",
  formula: "H(t) = ln(1 + (t/scale)^shape)",
  parameters: { shape: exponent("how steeply failures rise"), scale: age("the median life", "shape") },
  cumulativeHazard: "log1p((t/scale)^shape)",
  search: "concave",
  paperScale: (failed) => Math.log(failed / (1 - failed)),
});
