// The likelihood is concave in its coordinates: ln H at the reference age, and the shape.
import { defineModel } from "../modelling/define";
import { shapeOfPower } from "../modelling/numerical-curves";
import { age, exponent } from "../modelling/parameter-kinds";

export const weibull = defineModel({
  name: "weibull",
  title: "Weibull",
  parameters: {
    shape: exponent("under 1 the hazard falls with age, and over 1 it rises"),
    scale: age("the age by which 63.2% have failed", "shape"),
  },
  cumulativeHazard: "(t/scale)^shape",
  factor: "scale",
  search: "concave",
  logAgeAt: (point, cumulativeHazard) => (Math.log(cumulativeHazard) - point[0]) / point[1],
  hazardShape: ([, shape]) => shapeOfPower(shape),
  region: ["shape", "scale"],
  logLocationScale: { law: "extreme-value", location: { name: "scale", sign: 1 }, spread: { name: "shape", sign: -1 } },
  paperScale: (failed) => Math.log(-Math.log1p(-failed)),
  submodels: [
    { name: "exponential", lies: "inside" },
    { name: "rayleigh", lies: "inside" },
  ],
});
