// The curves that `xie` and `chen` share: H = exp(level)·(exp(z·t^β) − 1)/(exp(z) − 1), in scaled time. They tend to a
// Weibull at both ends of z, and are written to stay exact near both. A point here is (level, ln β, ln z).
import type { ParameterInCoordinates } from "../modelling/define-in-coordinates";
import type { Point } from "../numeric/jet";

/** They follow a meaning for `z`. `logGrowth` is ln(exp(z) − 1). */
export const EXTENSION_NAMES = { lost: "-expm1(-z)", logGrowth: "z + log(lost)" };

export const EXTENSION_HAZARD = `ifAbove(z*t^beta, 30,
  exp(level - log(lost) + z*expm1(beta*log(t))),
  exp(level - logGrowth)*expm1(z*t^beta))`;

export const extensionShape: ParameterInCoordinates = {
  symbol: "β",
  meaning: "the shape; under 1 the hazard is a bathtub",
  decidesShape: true,
  range: "positive",
  coordinate: "logBeta",
  carried: "logBeta",
  holding: "held",
};

/** (1 − exp(−z))/z, which is 1 at zero. */
export function damping(exponent: number): number {
  return exponent < 1e-300 ? 1 : -Math.expm1(-exponent) / exponent;
}

export function logAgeAt(point: Point, cumulativeHazard: number): number {
  const shape = Math.exp(point[1]);
  const top = Math.exp(point[2]);
  const logRatio = Math.log(cumulativeHazard) - point[0];
  // ln(exp(exponent) − 1) at the age sought.
  const logGrown = logRatio + top + point[2] + Math.log(damping(top));
  if (logGrown < -36) return (logGrown - point[2]) / shape;
  if (logGrown > 36 && top > 36) return Math.log1p(logRatio / top) / shape;
  return (Math.log(logGrown > 36 ? logGrown : Math.log1p(Math.exp(logGrown))) - point[2]) / shape;
}

export function logAgeOfLowestHazard([, logShape, logTop]: Point): number {
  return (Math.log(Math.max(Math.expm1(-logShape), 0)) - logTop) / Math.exp(logShape);
}
