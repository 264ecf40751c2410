// H(t) = αt + βt²: the curves of `sarhan-zaindin` with γ held at 2.
import { logarithm, pointOf, sum } from "../numeric/jet";
import type { Edge, Model } from "./model";
import { LEVEL_AXIS } from "./parts";
import { additiveCurves, floorParameter, termAxes } from "./sarhan-zaindin";

const TO_RAYLEIGH: Edge = {
  status: "boundary",
  reducesTo: "rayleigh",
  message: "The best fit has α = 0, which is the Rayleigh. Use rayleigh: it says the same with one parameter less.",
};

export const linearRate: Model = {
  name: "linear-rate",
  title: "Linear failure rate",
  formula: "H(t) = αt + βt²",
  parameters: [
    floorParameter,
    {
      name: "beta",
      symbol: "β",
      meaning: "half the rise in the hazard per unit of time",
      decidesShape: true,
      range: "non-negative",
      axis: 1,
      read: ([, factor], frame) => sum(logarithm(factor), -2 * frame.logReference),
      hold: (logFactor, frame) => Math.exp(logFactor + 2 * frame.logReference),
    },
  ],
  pinOrder: ["beta", "alpha"],
  curves: additiveCurves,
  ties: () => [{ axis: 2, value: Math.LN2 }],
  axes: (_frame, sample) => [...termAxes(TO_RAYLEIGH, sample), LEVEL_AXIS],
  starts: ({ levelAt }) => [pointOf(Math.exp(levelAt(1)) / 2, Math.exp(levelAt(2)) / 2, Math.LN2)],
  region: ["alpha", "beta"],
  specialCaseOf: "sarhan-zaindin",
  submodels: [
    { name: "exponential", lies: "on-boundary" },
    { name: "rayleigh", lies: "on-boundary" },
  ],
};
