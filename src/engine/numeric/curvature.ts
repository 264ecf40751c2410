import type { Jet, Point } from "./jet";
import type { AxisSet } from "./surface";

/** A pivot this small beside its diagonal entry is rounding error. */
const RELATIVE_FLOOR = 1e-13;
const ABSOLUTE_FLOOR = 1e-200;

/**
 * The negated second derivatives of a jet over some axes, factored as L·D·Lᵀ. A negative pivot is
 * mirrored, so that a Newton step still leads uphill where the surface is not concave.
 */
export class Curvature {
  /** Whether the surface was concave as it stood. */
  concave = true;
  private moving: AxisSet = 0;
  /** The three pivots, then the entries of L below the diagonal. */
  private readonly factors = new Float64Array(6);

  factor(jet: Jet, moving: AxisSet): this {
    const { factors } = this;
    const first = (moving & 1) !== 0;
    const second = (moving & 2) !== 0;
    const third = (moving & 4) !== 0;
    this.moving = moving;
    this.concave = true;

    factors[0] = first ? this.repaired(-jet[4], jet[4]) : 1;
    factors[3] = first && second ? -jet[5] / factors[0] : 0;
    factors[4] = first && third ? -jet[6] / factors[0] : 0;
    factors[1] = second ? this.repaired(-jet[7] - factors[3] * factors[3] * factors[0], jet[7]) : 1;
    factors[5] = second && third ? (-jet[8] - factors[3] * factors[4] * factors[0]) / factors[1] : 0;
    const explained = factors[4] * factors[4] * factors[0] + factors[5] * factors[5] * factors[1];
    factors[2] = third ? this.repaired(-jet[9] - explained, jet[9]) : 1;
    return this;
  }

  /** The curvature along an axis, once the axes before it have adjusted. */
  pivot(axis: number): number {
    return this.factors[axis];
  }

  /** Solves for the gradient of `jet`. Axes that are not moving get no step. */
  solve(jet: Jet, step: Point): Point {
    const { factors, moving } = this;
    const first = moving & 1 ? jet[1] : 0;
    const second = moving & 2 ? jet[2] - factors[3] * first : 0;
    const third = moving & 4 ? jet[3] - factors[4] * first - factors[5] * second : 0;
    step[2] = third / factors[2];
    step[1] = second / factors[1] - factors[5] * step[2];
    step[0] = first / factors[0] - factors[3] * step[1] - factors[4] * step[2];
    return step;
  }

  private repaired(pivot: number, diagonal: number): number {
    const floor = RELATIVE_FLOOR * Math.abs(diagonal) + ABSOLUTE_FLOOR;
    if (pivot > floor) return pivot;
    this.concave = false;
    return Math.max(-pivot, floor);
  }
}
