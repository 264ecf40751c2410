import { zeros, type Jet, type Point } from "./jet";
import type { AxisSet } from "./surface";

/** A pivot this small beside its diagonal entry is rounding error. */
const RELATIVE_FLOOR = 1e-13;
const ABSOLUTE_FLOOR = 1e-200;

/**
 * The negated second derivatives of a jet over some axes, factored as L·D·Lᵀ. A negative pivot is mirrored, so that a
 * Newton step still leads uphill where the surface is not concave (Nocedal and Wright, Numerical Optimization, 3.4).
 */
export class Curvature {
  /** Whether the surface was concave as it stood. */
  concave = true;
  private moving: AxisSet = 0;
  /** A square, row by row, with D on the diagonal and L below it. */
  private readonly factors: number[];

  constructor(private readonly dimensions: number) {
    this.factors = zeros(dimensions * dimensions);
  }

  factor(jet: Jet, moving: AxisSet): this {
    const { factors, dimensions } = this;
    this.moving = moving;
    this.concave = true;
    for (let row = 0, slot = dimensions + 1; row < dimensions; row++) {
      const own = row * dimensions;
      for (let column = 0; column <= row; column++, slot++) {
        if (((moving >> row) & (moving >> column) & 1) === 0) {
          factors[own + column] = row === column ? 1 : 0;
          continue;
        }
        const above = column * dimensions;
        let rest = -jet[slot];
        for (let earlier = 0; earlier < column; earlier++) {
          rest -= factors[own + earlier] * factors[above + earlier] * factors[earlier * dimensions + earlier];
        }
        factors[own + column] = column < row ? rest / factors[above + column] : this.repaired(rest, jet[slot]);
      }
    }
    return this;
  }

  /** The curvature along an axis, once the axes before it have adjusted. */
  pivot(axis: number): number {
    return this.factors[axis * this.dimensions + axis];
  }

  /** Solves for the gradient of `jet`. Axes that are not moving get no step. */
  solve(jet: Jet, step: Point = zeros(this.dimensions)): Point {
    const { factors, moving, dimensions } = this;
    for (let row = 0; row < dimensions; row++) {
      let rest = jet[row + 1];
      for (let column = 0; column < row; column++) rest -= factors[row * dimensions + column] * step[column];
      step[row] = (moving >> row) & 1 ? rest : 0;
    }
    for (let row = dimensions - 1; row >= 0; row--) {
      let rest = step[row] / factors[row * dimensions + row];
      for (let later = row + 1; later < dimensions; later++) rest -= factors[later * dimensions + row] * step[later];
      step[row] = rest;
    }
    return step;
  }

  private repaired(pivot: number, diagonal: number): number {
    const floor = RELATIVE_FLOOR * Math.abs(diagonal) + ABSOLUTE_FLOOR;
    if (pivot > floor) return pivot;
    this.concave = false;
    return Math.max(-pivot, floor);
  }
}
