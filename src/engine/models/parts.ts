import type { HazardShape, ModelAxis } from "./model";

export const LEVEL_AXIS: ModelAxis = { lower: -Infinity, upper: Infinity, reach: 200 };

/** The slope of a line on probability paper. Its bounds are beyond any fit that exists. */
export const SLOPE_AXIS: ModelAxis = { lower: 1e-6, upper: 1e13, smallest: 1e-3, reach: 10 };

/** Writes one jet, in the layout of `numeric/jet.ts`. */
// prettier-ignore
export function writeJet(
  out: Float64Array, at: number, value: number,
  by0: number, by1: number, by2: number,
  by00: number, by01: number, by02: number, by11: number, by12: number, by22: number,
): void {
  out[at] = value;
  out[at + 1] = by0;
  out[at + 2] = by1;
  out[at + 3] = by2;
  out[at + 4] = by00;
  out[at + 5] = by01;
  out[at + 6] = by02;
  out[at + 7] = by11;
  out[at + 8] = by12;
  out[at + 9] = by22;
}

/** Writes a proportional model's cumulative hazard, given the derivatives of its logarithm by the two shape coordinates. */
// prettier-ignore
export function writeProportional(
  out: Float64Array, at: number, value: number,
  by1: number, by2: number, by11: number, by12: number, by22: number,
): void {
  const first = value * by1;
  const second = value * by2;
  out[at] = value;
  out[at + 1] = value;
  out[at + 2] = first;
  out[at + 3] = second;
  out[at + 4] = value;
  out[at + 5] = first;
  out[at + 6] = second;
  out[at + 7] = value * by11 + first * by1;
  out[at + 8] = value * by12 + first * by2;
  out[at + 9] = value * by22 + second * by2;
}

/** The shape of a hazard that is a power of age, with this exponent in the cumulative hazard. */
export function shapeOfPower(exponent: number): HazardShape {
  if (exponent === 1) return "constant";
  return exponent > 1 ? "increasing" : "decreasing";
}
