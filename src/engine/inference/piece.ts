import type { Summit } from "../numeric/climb";
import { extreme, type LevelSet } from "../numeric/extreme";
import { clear, constant, secondSlot } from "../numeric/jet";
import type { Point, Smooth } from "../numeric/jet";
import { members, without, type AxisSet } from "../numeric/surface";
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
const SIDES = [-1, 1] as const;

/** A quantity that still gains this much per unit of an axis at its end has no bound. */
const RUNAWAY_PRESSURE = 5e-3;
/** Under this tolerance a bound will be printed, so every lead is followed. */
const THOROUGH = 1e-5;

/** Enough to tell which seeds are worth following. */
const SURVEY = 1e-2;
/** How many seeds are surveyed for a bound that is only drawn. */
const FEW_SEEDS = 8;

/** The bounds that beat their neighbours, best first. */
function crestsOf(bounds: readonly Bound[]): Bound[] {
  const valueAt = (index: number): number => bounds[index]?.value ?? -Infinity;
  return bounds
    .filter(({ value }, index) => value > valueAt(index - 1) && value >= valueAt(index + 1))
    .sort((first, second) => second.value - first.value || 0);
}

/** One connected part of the parameter values whose log-likelihood is at least `floor`. */
export class Piece {
  private readonly set: LevelSet;
  private faces?: Point[];
  private rim?: Point[];

  /** `seeds` are the best points at values of the scanned axis, in its order, or else the one maximum. */
  constructor(
    readonly space: Space,
    readonly objective: Objective,
    readonly floor: number,
    readonly seeds: readonly Summit[],
    readonly dips: readonly Dip[],
  ) {
    this.set = { surface: space.surface(objective), floor };
  }

  get summit(): Summit {
    return this.seeds.reduce((best, seed) => (seed.jet[0] > best.jet[0] ? seed : best));
  }

  get reachesDip(): boolean {
    const isSeeded = (dip: Dip): boolean => this.seeds.some(({ point }) => point[dip.axis] === dip.at);
    return this.dips.some((dip) => (this.space.scan ? isSeeded(dip) : dip.height >= this.floor));
  }

  /** How far a quantity of the working coordinates goes to one side. A set that is asked only once can skip `probesRim`. */
  bound(quantity: Smooth, side: Side, tolerance: number, probesRim = true): Bound {
    const restricted = this.space.restrict(quantity);
    const goal: Smooth = (point, jet) => {
      restricted(point, jet);
      if (side < 0) for (let slot = 0; slot < jet.length; slot++) jet[slot] = -jet[slot];
    };

    let best: Bound = { value: -Infinity, point: this.seeds[0].point };
    const reach = (start: Point, within: number, held: AxisSet = 0): Bound => {
      const { point, value, pressure } = extreme(this.set, goal, start, within, held);
      return { point, value: within <= tolerance && this.runsAway(point, pressure) ? Infinity : value };
    };
    const pursue = (start: Point, held?: AxisSet): void => {
      const found = best.value < Infinity ? reach(start, tolerance, held) : best;
      if (found.value > best.value) best = found;
    };

    const jet = constant(this.space.axes.length);
    const starts = this.surveyed(tolerance < THOROUGH).map((seed) => {
      goal(seed.point.slice(), jet);
      return jet[0] === -Infinity ? this.offBoundary(seed) : seed.point;
    });
    const axis = this.space.scannedAxis;
    if (axis === undefined) pursue(starts[0]);
    else {
      // With the scanned axis held there is one extreme, so a survey along it finds every basin.
      const survey = starts.map((start) => reach(start, SURVEY, 1 << axis));
      for (const { point } of crestsOf(survey).slice(0, tolerance < THOROUGH ? 4 : 2)) {
        const { lower, upper } = this.space.axes[axis];
        if (point[axis] === lower || point[axis] === upper) pursue(point, 1 << axis);
        pursue(point);
      }
    }
    for (const landmark of best.value < Infinity && probesRim ? this.landmarks() : this.pointsOnFaces()) {
      goal(landmark, jet);
      if (jet[0] > best.value + 1e-6) pursue(landmark);
    }
    return { value: side * best.value, point: best.point };
  }

  /** All of the seeds, or a few spread from the first to the last, with the summit. */
  private surveyed(all: boolean): readonly Summit[] {
    const { seeds, summit } = this;
    const stride = all ? 1 : Math.ceil(seeds.length / FEW_SEEDS);
    return seeds.filter((seed, index) => index % stride === 0 || index === seeds.length - 1 || seed === summit);
  }

  /** The faces, and where each coordinate is at its extremes. A quantity that is higher there has another basin. */
  private landmarks(): Point[] {
    if (this.rim) return this.rim;
    const coordinate =
      (axis: number, side: Side): Smooth =>
      (point, jet) => {
        clear(jet);
        [jet[0], jet[axis + 1]] = [side * point[axis], side];
      };
    const [first, ...others] = members(this.space.free);
    const height = constant(this.space.axes.length);
    const rim = [first, ...others].flatMap((axis) =>
      SIDES.flatMap((side) => {
        const tip = this.bound(coordinate(axis, side), 1, 1e-6, false).point;
        if (axis === first || this.space.scannedAxis !== undefined) return [tip];
        // Just short of a tip, the rim's two shoulders can differ widely.
        const near = tip.map((value, index) => 0.85 * value + 0.15 * this.summit.point[index]);
        this.set.surface.evaluate(near, height);
        const shoulder = (across: Side): Point =>
          extreme(this.set, this.space.restrict(coordinate(first, across)), near, 1e-6, 1 << axis).point;
        return height[0] >= this.floor ? [tip, ...SIDES.map(shoulder)] : [tip];
      }),
    );
    return (this.rim = [...this.pointsOnFaces(), ...rim]);
  }

  /** A little way in from the boundaries that a seed is on, where the logarithm of a parameter has derivatives. */
  private offBoundary({ point, jet }: Summit): Point {
    const allowance = (jet[0] - this.floor) / 8;
    const moved = point.slice();
    for (const axis of members(this.space.free)) {
      const { lower, upper } = this.space.axes[axis];
      if (point[axis] > lower && point[axis] < upper) continue;
      const [slope, bend] = [Math.abs(jet[axis + 1]), Math.abs(jet[secondSlot(point.length, axis, axis)])];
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
      if (pressure[index] === 0 || this.dips.some((dip) => index === dip.axis && point[index] === dip.at)) return false;
      const atLower = point[index] <= axis.lower;
      if (!atLower && point[index] < axis.upper) return false;
      if ((atLower ? axis.lowerEdge : axis.upperEdge)?.status === "boundary") return false;
      const size = axis.smallest === undefined ? 1 : Math.abs(point[index]);
      return (atLower ? -1 : 1) * pressure[index] * size > RUNAWAY_PRESSURE;
    });
  }
}
