/**
 * A value with its first and second derivatives in three coordinates, laid out as
 * [value, d0, d1, d2, d00, d01, d02, d11, d12, d22]. Hot loops write this layout by hand;
 * the arithmetic here is for what is computed once per evaluation.
 */
export type Jet = number[];
export type Operand = Jet | number;

/** Three coordinates. Those that a model does not use stay at zero. */
export type Point = number[];

/** Writes a function's value and derivatives at a point into `jet`. */
export type Smooth = (point: Point, jet: Jet) => void;

export const DIMENSIONS = 3;
export const JET_LENGTH = 10;

const SECOND_DERIVATIVE_SLOTS = [4, 5, 6, 5, 7, 8, 6, 8, 9];

export function secondSlot(row: number, column: number): number {
  return SECOND_DERIVATIVE_SLOTS[row * DIMENSIONS + column];
}

// Negative zeros make the array one of doubles from the start, so that hot code sees one kind of array.
export function constant(value = 0): Jet {
  return [value, -0, -0, -0, -0, -0, -0, -0, -0, -0];
}

export function pointOf(first: number, second = 0, third = 0): Point {
  const point = [-0, -0, -0];
  point[0] = first;
  point[1] = second;
  point[2] = third;
  return point;
}

export function clear(jet: Jet): void {
  for (let slot = 0; slot < JET_LENGTH; slot++) jet[slot] = 0;
}

export function copyInto(jet: Jet, source: ArrayLike<number>): void {
  for (let slot = 0; slot < JET_LENGTH; slot++) jet[slot] = source[slot];
}

export function isFiniteJet(jet: Jet): boolean {
  let total = 0;
  for (let slot = 0; slot < JET_LENGTH; slot++) total += jet[slot];
  return Number.isFinite(total);
}

/** The derivative along a step. */
export function slopeAlong(jet: Jet, step: Point): number {
  return jet[1] * step[0] + jet[2] * step[1] + jet[3] * step[2];
}

/** The first derivative in one coordinate after a step, to first order. */
export function slopeAfter(jet: Jet, axis: number, step: Point): number {
  const bend = jet[secondSlot(axis, 0)] * step[0] + jet[secondSlot(axis, 1)] * step[1];
  return jet[axis + 1] + bend + jet[secondSlot(axis, 2)] * step[2];
}

/** The coordinates of a point as variables to differentiate by. */
export function variables(point: Point): Jet[] {
  return point.map((value, axis) => {
    const jet = constant(value);
    jet[axis + 1] = 1;
    return jet;
  });
}

export function asJet(operand: Operand): Jet {
  return typeof operand === "number" ? constant(operand) : operand;
}

/** Adds `weight` times the symmetrised outer product of two gradients to the second derivatives of `target`. */
export function addOuter(target: Jet, weight: number, left: Jet, right: Jet): void {
  const half = weight / 2;
  target[4] += weight * left[1] * right[1];
  target[5] += half * (left[1] * right[2] + left[2] * right[1]);
  target[6] += half * (left[1] * right[3] + left[3] * right[1]);
  target[7] += weight * left[2] * right[2];
  target[8] += half * (left[2] * right[3] + left[3] * right[2]);
  target[9] += weight * left[3] * right[3];
}

export function addScaled(target: Jet, weight: number, source: Jet): void {
  for (let slot = 0; slot < JET_LENGTH; slot++) target[slot] += weight * source[slot];
}

/** f(inner), given f and its two derivatives at the inner value. */
export function compose(inner: Jet, value: number, first: number, second: number): Jet {
  const result = constant();
  addScaled(result, first, inner);
  addOuter(result, second, inner, inner);
  result[0] = value;
  return result;
}

export function sum(...terms: Operand[]): Jet {
  const result = constant();
  for (const term of terms) {
    if (typeof term === "number") result[0] += term;
    else addScaled(result, 1, term);
  }
  return result;
}

export function product(left: Jet, right: Operand): Jet {
  if (typeof right === "number") return compose(left, left[0] * right, right, 0);
  const result = compose(left, 0, right[0], 0);
  addScaled(result, left[0], right);
  addOuter(result, 2, left, right);
  result[0] = left[0] * right[0];
  return result;
}

export function negative(jet: Jet): Jet {
  return product(jet, -1);
}

export function quotient(top: Jet, bottom: Jet): Jet {
  const inverse = 1 / bottom[0];
  return product(top, compose(bottom, inverse, -inverse * inverse, 2 * inverse ** 3));
}

export function exponential(jet: Jet): Jet {
  const value = Math.exp(jet[0]);
  return compose(jet, value, value, value);
}

export function logarithm(jet: Jet): Jet {
  // Scaling first keeps the square of a tiny value's inverse from overflowing.
  const relative = product(jet, 1 / jet[0]);
  return compose(relative, Math.log(jet[0]), 1, -1);
}

/** The chain rule: rewrites `outer`, taken in some coordinates, in terms of those that `inner` depends on. */
export function chain(outer: Jet, inner: readonly Jet[]): void {
  const result = constant();
  for (let row = 0; row < DIMENSIONS; row++) {
    addScaled(result, outer[row + 1], inner[row]);
    for (let column = row; column < DIMENSIONS; column++) {
      addOuter(result, outer[secondSlot(row, column)] * (row === column ? 1 : 2), inner[row], inner[column]);
    }
  }
  result[0] = outer[0];
  copyInto(outer, result);
}
