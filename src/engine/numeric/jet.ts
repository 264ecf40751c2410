/**
 * A value with its derivatives by the working coordinates: [value, the gradient, the second derivatives]. Those are the
 * lower triangle, row by row: d00, d10, d11, d20, …
 */
export type Jet = number[];
export type Point = number[];

/** Writes a function's value and derivatives at a point into `jet`. */
export type Smooth = (point: Point, jet: Jet) => void;

export const jetLength = (dimensions: number): number => ((dimensions + 1) * (dimensions + 2)) >> 1;

const dimensionsOf = (jet: Jet): number => (Math.sqrt(8 * jet.length + 1) - 3) >> 1;

export function secondSlot(dimensions: number, row: number, column: number): number {
  return 1 + dimensions + (row >= column ? ((row * (row + 1)) >> 1) + column : ((column * (column + 1)) >> 1) + row);
}

/** Negative zeros make an array one of doubles from the start, so that hot code sees one kind of array. */
const templates: number[][] = [];

export function zeros(length: number): number[] {
  if (!templates[length]) {
    templates[length] = [];
    while (templates[length].length < length) templates[length].push(-0);
  }
  return templates[length].slice();
}

export function constant(dimensions: number, value = 0): Jet {
  const jet = zeros(jetLength(dimensions));
  jet[0] = value;
  return jet;
}

export function pointOf(...coordinates: number[]): Point {
  const point = zeros(coordinates.length);
  for (let axis = 0; axis < point.length; axis++) point[axis] = coordinates[axis];
  return point;
}

export function clear(jet: Jet): void {
  for (let slot = 0; slot < jet.length; slot++) jet[slot] = 0;
}

export function copyInto(jet: Jet, source: ArrayLike<number>): void {
  for (let slot = 0; slot < jet.length; slot++) jet[slot] = source[slot];
}

export function isFiniteJet(jet: Jet): boolean {
  let total = 0;
  for (let slot = 0; slot < jet.length; slot++) total += jet[slot];
  return Number.isFinite(total);
}

/** The derivative along a step. */
export function slopeAlong(jet: Jet, step: Point): number {
  let total = 0;
  for (let axis = 0; axis < step.length; axis++) total += jet[axis + 1] * step[axis];
  return total;
}

/** The first derivative in one coordinate after a step, to first order. */
export function slopeAfter(jet: Jet, axis: number, step: Point): number {
  let total = jet[axis + 1];
  for (let other = 0; other < step.length; other++) total += jet[secondSlot(step.length, axis, other)] * step[other];
  return total;
}

/** Adds `weight` times the outer product of a gradient with itself to the second derivatives of `target`. */
export function addOuter(target: Jet, weight: number, source: Jet): void {
  const dimensions = dimensionsOf(target);
  for (let row = 1, slot = dimensions + 1; row <= dimensions; row++) {
    const scaled = weight * source[row];
    for (let column = 1; column <= row; column++) target[slot++] += scaled * source[column];
  }
}

export function addScaled(target: Jet, weight: number, source: Jet): void {
  for (let slot = 0; slot < target.length; slot++) target[slot] += weight * source[slot];
}

/** Replaces a jet by its logarithm's. */
export function takeLogarithm(jet: Jet): void {
  const value = jet[0];
  // Dividing first keeps the square of a tiny value's inverse from overflowing.
  for (let slot = 1; slot < jet.length; slot++) jet[slot] /= value;
  addOuter(jet, -1, jet);
  jet[0] = Math.log(value);
}

/**
 * The chain rule for a coordinate k that follows the others as `inner`, g, which must not depend on k itself:
 * f_i + f_k·g_i, and f_ij + f_ik·g_j + f_jk·g_i + f_kk·g_i·g_j + f_k·g_ij.
 */
export function eliminate(jet: Jet, axis: number, inner: Jet): void {
  const dimensions = dimensionsOf(jet);
  const [slope, bend] = [jet[axis + 1], jet[secondSlot(dimensions, axis, axis)]];
  for (let row = 0, slot = dimensions + 1; row < dimensions; row++) {
    for (let column = 0; column <= row; column++, slot++) {
      if (row === axis || column === axis) continue;
      const across =
        jet[secondSlot(dimensions, row, axis)] * inner[column + 1] +
        jet[secondSlot(dimensions, column, axis)] * inner[row + 1];
      jet[slot] += across + bend * inner[row + 1] * inner[column + 1] + slope * inner[slot];
    }
  }
  for (let other = 0; other < dimensions; other++) {
    jet[other + 1] += slope * inner[other + 1];
    jet[secondSlot(dimensions, other, axis)] = 0;
  }
  jet[axis + 1] = 0;
}

/**
 * The implicit function theorem. `equation` is the jet of G(coordinates, x), with x last, where G = 0. This writes the
 * derivatives of the root x: x_i = −G_i/G_x, and x_ij = −(G_ij + G_ix·x_j + G_jx·x_i + G_xx·x_i·x_j)/G_x.
 */
export function rootDerivatives(equation: Jet, root: Jet): void {
  const last = dimensionsOf(root);
  const second = (row: number, column: number): number => equation[secondSlot(last + 1, row, column)];
  const slope = equation[last + 1];
  for (let axis = 1; axis <= last; axis++) root[axis] = -equation[axis] / slope;
  for (let row = 0, slot = last + 1; row < last; row++) {
    for (let column = 0; column <= row; column++) {
      const [byRow, byColumn] = [root[row + 1], root[column + 1]];
      const across = second(row, last) * byColumn + second(column, last) * byRow;
      root[slot++] = -(second(row, column) + across + second(last, last) * byRow * byColumn) / slope;
    }
  }
}
