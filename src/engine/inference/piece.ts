import type { Summit } from "../numeric/climb";
import { Curvature } from "../numeric/curvature";
import { extreme, type LevelSet } from "../numeric/extreme";
import { constant, isFiniteJet, JET_LENGTH, pointOf, secondSlot, slopeAlong } from "../numeric/jet";
import type { Point, Smooth } from "../numeric/jet";
import { blocked, members, roomFor, without, type AxisSet } from "../numeric/surface";
import type { Objective } from "../search/objective";
import { climbFromAfar } from "../search/restart";
import type { Space } from "../search/space";
import type { Dip } from "./dip";

/** The least or the greatest value of a quantity, which is infinite if it can run away. */
export interface Bound {
  readonly value: number;
  readonly point: Point;
}

export type Side = -1 | 1;

/** A quantity that still gains this much per unit of an axis at its end has no bound. */
const RUNAWAY_PRESSURE = 5e-3;
/** Under this tolerance a bound will be printed, so every lead is followed. */
const THOROUGH = 1e-5;

const curvature = new Curvature();
const solved = pointOf(0);

interface Forecast {
  readonly start: Point;
  readonly promise: number;
  /** How much of the promise is extrapolated. */
  readonly reach: number;
}

/** The forecasts that beat their neighbours, best first. */
function crestsOf(forecasts: readonly Forecast[]): Forecast[] {
  const promiseAt = (index: number): number => forecasts[index]?.promise ?? -Infinity;
  return forecasts
    .filter(({ promise }, index) => promise > promiseAt(index - 1) && promise >= promiseAt(index + 1))
    .sort((first, second) => second.promise - first.promise || 0);
}

/** One connected part of the parameter values whose log-likelihood is at least `floor`. */
export class Piece {
  private readonly set: LevelSet;
  private faces?: Point[];

  /** `seeds` are the best points at values of the scanned axis, in its order, or else the one maximum. */
  constructor(
    readonly space: Space,
    readonly objective: Objective,
    readonly floor: number,
    readonly seeds: readonly Summit[],
    readonly dip?: Dip,
  ) {
    this.set = { surface: space.surface(objective), floor };
  }

  get summit(): Summit {
    return this.seeds.reduce((best, seed) => (seed.jet[0] > best.jet[0] ? seed : best));
  }

  get reachesDip(): boolean {
    const { dip } = this;
    return dip !== undefined && this.seeds.some(({ point }) => point[dip.axis] === dip.at);
  }

  /** How far a quantity of the working coordinates goes to one side. */
  bound(quantity: Smooth, side: Side, tolerance: number): Bound {
    const restricted = this.space.restrict(quantity);
    const goal: Smooth = (point, jet) => {
      restricted(point, jet);
      if (side < 0) for (let slot = 0; slot < JET_LENGTH; slot++) jet[slot] = -jet[slot];
    };

    let best: Bound = { value: -Infinity, point: this.seeds[0].point };
    const pursue = (start: Point, held: AxisSet = 0): Point => {
      if (best.value === Infinity) return start;
      const { point, value, pressure } = extreme(this.set, goal, start, tolerance, held);
      const reached = this.runsAway(point, pressure) ? Infinity : value;
      if (reached > best.value) best = { value: reached, point };
      return point;
    };
    const forecasts = this.forecasts(goal);
    const thorough = tolerance < THOROUGH;
    for (const { start, promise, reach } of crestsOf(forecasts)) {
      if (thorough || promise + 0.5 * reach >= best.value) pursue(start);
    }
    // At the ends of the scanned axis a quantity can be far from quadratic, so the forecasts are not trusted there.
    const axis = this.space.scannedAxis;
    if (thorough && axis !== undefined) {
      for (const { start } of [forecasts[0], forecasts[forecasts.length - 1]]) {
        const before = best.value;
        const point = pursue(start, 1 << axis);
        if (best.value > before + 1e-6) pursue(point);
      }
    }
    const jet = constant();
    for (const face of best.value < Infinity ? this.pointsOnFaces() : []) {
      goal(face, jet);
      if (jet[0] > best.value) pursue(face);
    }
    return { value: side * best.value, point: best.point };
  }

  /** How high the goal may get from each seed without moving along the scanned axis, by a quadratic model. */
  private forecasts(goal: Smooth): Forecast[] {
    const { axes, free, scannedAxis } = this.space;
    const inner = scannedAxis === undefined ? free : without(free, scannedAxis);
    const aim = constant();
    return this.seeds.map((seed) => {
      let start = seed.point.slice();
      goal(start, aim);
      if (aim[0] === -Infinity) goal((start = this.offBoundary(seed)), aim);
      if (!isFiniteJet(aim)) return { start, promise: aim[0] === Infinity ? Infinity : -Infinity, reach: 0 };
      curvature.factor(seed.jet, inner).solve(aim, solved);
      const stuck = blocked(axes, inner, start, solved);
      if (stuck !== 0) curvature.factor(seed.jet, inner & ~stuck).solve(aim, solved);
      const spread = slopeAlong(aim, solved);
      // A seed that presses against a boundary loses height at once on leaving it.
      const slope = Math.min(slopeAlong(seed.jet, solved), 0);
      const slack = seed.jet[0] - this.floor;
      const toRim = slack > 0 ? (2 * slack) / (Math.sqrt(slope * slope + 2 * slack * spread) - slope) : 0;
      const length = Math.min(toRim, roomFor(axes, start, solved));
      const reach = curvature.concave && spread > 0 ? length * spread : 0;
      return { start, promise: aim[0] + reach, reach };
    });
  }

  /** A little way in from the boundaries that a seed is on, where the logarithm of a parameter has derivatives. */
  private offBoundary({ point, jet }: Summit): Point {
    const allowance = (jet[0] - this.floor) / 8;
    const moved = point.slice();
    for (const axis of members(this.space.free)) {
      const { lower, upper } = this.space.axes[axis];
      if (point[axis] > lower && point[axis] < upper) continue;
      const [slope, bend] = [Math.abs(jet[axis + 1]), Math.abs(jet[secondSlot(axis, axis)])];
      const distance = Math.min((2 * allowance) / (slope + Math.sqrt(slope * slope + 2 * bend * allowance)), 1);
      moved[axis] += (point[axis] <= lower ? 1 : -1) * Math.min(distance, (upper - lower) / 2);
    }
    return moved;
  }

  /** The best point on each boundary of the model that the piece reaches. The ridge has the scanned axis's own. */
  private pointsOnFaces(): Point[] {
    const { space } = this;
    return (this.faces ??= members(space.free).flatMap((axis) => {
      if (axis === space.scannedAxis || space.axes[axis].lowerEdge?.status !== "boundary") return [];
      const start = this.summit.point.with(axis, space.axes[axis].lower);
      const face = climbFromAfar(space.climbingSurface(this.objective), start, without(space.free, axis), 1e-4);
      return face.jet[0] >= this.floor ? [face.point] : [];
    }));
  }

  private runsAway(point: Point, pressure: Point): boolean {
    return this.space.axes.some((axis, index) => {
      if (pressure[index] === 0 || (index === this.dip?.axis && point[index] === this.dip.at)) return false;
      const atLower = point[index] <= axis.lower;
      if (!atLower && point[index] < axis.upper) return false;
      if ((atLower ? axis.lowerEdge : axis.upperEdge)?.status === "boundary") return false;
      const size = axis.smallest === undefined ? 1 : Math.abs(point[index]);
      return (atLower ? -1 : 1) * pressure[index] * size > RUNAWAY_PRESSURE;
    });
  }
}
