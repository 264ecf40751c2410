// H(t) = (t/scale)^shape. Coordinates: ln H at the reference age, and the shape. The likelihood is concave in them.
import { JET_LENGTH, logarithm, negative, pointOf, product, quotient, sum } from "../numeric/jet";
import { quickExp } from "../numeric/quick";
import type { Curves, Model, Parameter } from "./model";
import { LEVEL_AXIS, SLOPE_AXIS, shapeOfPower, writeJet, writeProportional } from "./parts";

const powerCurves: Curves = {
  proportional: true,

  cumulativeHazard(point, { logTime }, from, to, out) {
    const level = point[0];
    const shape = point[1];
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      writeProportional(out, at, quickExp(level + shape * logTime[index]), logTime[index], 0, 0, 0, 0);
    }
  },

  logHazard(point, { logTime }, from, to, out) {
    const shape = point[1];
    const offset = point[0] + Math.log(shape);
    const inverse = 1 / shape;
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logAge = logTime[index];
      writeJet(out, at, offset + (shape - 1) * logAge, 1, inverse + logAge, 0, 0, 0, 0, -inverse * inverse, 0, 0);
    }
  },

  logAgeAt: (point, cumulativeHazard) => (Math.log(cumulativeHazard) - point[0]) / point[1],
  hazardShape: ([, shape]) => shapeOfPower(shape),
};

export const weibullShape: Parameter = {
  name: "shape",
  symbol: "shape",
  meaning: "under 1 the hazard falls with age, and over 1 it rises",
  decidesShape: true,
  range: "positive",
  axis: 1,
  read: ([, shape]) => logarithm(shape),
  hold: (logShape) => Math.exp(logShape),
};

export const weibull: Model = {
  name: "weibull",
  title: "Weibull",
  formula: "H(t) = (t/scale)^shape",
  parameters: [
    weibullShape,
    {
      name: "scale",
      symbol: "scale",
      meaning: "the age by which 63.2% have failed",
      range: "positive",
      axis: 0,
      read: ([level, shape], frame) => sum(negative(quotient(level, shape)), frame.logReference),
      hold:
        (logScale, frame) =>
        ([, shape]) =>
          product(shape, frame.logReference - logScale),
    },
  ],
  pinOrder: ["shape", "scale"],
  curves: powerCurves,
  axes: () => [LEVEL_AXIS, SLOPE_AXIS],
  starts: (guess) => [pointOf(guess.levelAt(guess.slope), guess.slope)],
  frameFor: ({ scale }) => ({ reference: scale }),
  region: ["shape", "scale"],
  logLocationScale: { law: "extreme-value", location: { name: "scale", sign: 1 }, spread: { name: "shape", sign: -1 } },
  paperScale: (failed) => Math.log(-Math.log1p(-failed)),
  submodels: [
    { name: "exponential", lies: "inside" },
    { name: "rayleigh", lies: "inside" },
  ],
};

/** A Weibull of known shape, H(t) = factor·t^shape, whose one parameter is the factor. */
export function weibullOfShape(
  shape: number,
  factor: Pick<Parameter, "name" | "symbol" | "meaning">,
): Omit<Model, "name" | "title" | "formula"> {
  return {
    parameters: [
      {
        ...factor,
        range: "positive",
        axis: 0,
        read: ([level], frame) => sum(level, -shape * frame.logReference),
        hold: (logFactor, frame) => logFactor + shape * frame.logReference,
      },
    ],
    pinOrder: [factor.name],
    curves: powerCurves,
    ties: () => [{ axis: 1, value: shape }],
    axes: () => [LEVEL_AXIS, SLOPE_AXIS],
    starts: (guess) => [pointOf(guess.levelAt(shape), shape)],
  };
}
