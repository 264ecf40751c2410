import type { Summit } from "../numeric/climb";
import { maximumOver, type LevelSet } from "../numeric/level-set";
import { clear, constant, secondSlot } from "../numeric/jet";
import type { Point, Smooth } from "../numeric/jet";
import { members, without, type AxisSet } from "../numeric/surface";
import type { Objective } from "../search/objective";
import { climbFromAfar } from "../search/restart";
import type { Space } from "../search/space";
import type { Dip } from "./dip";
import { scatterOver } from "./scatter";

/** The least or the greatest value of a quantity, which is infinite if it can run away. */
export interface Bound {
  readonly value: number;
  readonly point: Point;
}

export type Side = -1 | 1;
export const SIDES = [-1, 1] as const;

/** A quantity that still gains this much per unit of an axis at its end has no bound. */
const RUNAWAY_MULTIPLIER = 5e-3;
/** Under this tolerance a bound will be printed, so every local maximum is followed. */
const THOROUGH = 1e-5;

/** Enough to tell which seeds are worth following. */
const ROUGH = 1e-2;
/** How many seeds are sampledSeeds for a bound that is only drawn. */
const FEW_SEEDS = 8;
const WALK_STEPS = 400;

/** The bounds that beat their neighbours, best first. */
function localMaximaAmong(bounds: readonly Bound[]): Bound[] {
  const valueAt = (index: number): number => bounds[index]?.value ?? -Infinity;
  return bounds
    .filter(({ value }, index) => value > valueAt(index - 1) && value >= valueAt(index + 1))
    .sort((first, second) => second.value - first.value || 0);
}

/** One connected component of the parameter values whose log-likelihood is at least `floor`. */
export class Component {
  private readonly set: LevelSet;
  private faces?: Point[];
  private knownLandmarks?: Point[];
  private scattered?: Point[];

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
    return this.dips.some(({ axis, at, height }) => (this.space.scan ? this.reaches(axis, at) : height >= this.floor));
  }

  /** It runs on into a limiting law, where no bound of a quantity shows that. */
  get reachesEndOfScan(): boolean {
    const { scan, model, frame } = this.space;
    if (!scan?.settlesAtEnds) return false;
    const { lower, upper } = model.axes(frame)[scan.axis];
    return this.reaches(scan.axis, lower) || this.reaches(scan.axis, upper);
  }

  /** Whether the scanned profile is above the floor at a value of its axis. */
  reaches(axis: number, value: number): boolean {
    return this.seeds.some(({ point }) => point[axis] === value);
  }

  /**
   * How far a quantity of the working coordinates goes to one side. `probes` are its values elsewhere in the component:
   * where one beats the bound that was found, the quantity has another local maximum.
   */
  bound(quantity: Smooth, side: Side, tolerance: number, probes: readonly Bound[] = []): Bound {
    const restricted = this.space.restrict(quantity);
    const goal: Smooth = (point, jet) => {
      restricted(point, jet);
      if (side < 0) for (let slot = 0; slot < jet.length; slot++) jet[slot] = -jet[slot];
    };

    let best: Bound = { value: -Infinity, point: this.seeds[0].point };
    const localBound = (start: Point, within: number, held: AxisSet = 0): Bound => {
      const { point, value, boxMultipliers } = maximumOver(this.set, goal, start, within, held);
      return { point, value: within <= tolerance && this.runsAway(point, boxMultipliers) ? Infinity : value };
    };
    const searchFrom = (start: Point, held?: AxisSet): void => {
      const found = best.value < Infinity ? localBound(start, tolerance, held) : best;
      if (found.value > best.value) best = found;
    };

    const jet = constant(this.space.axes.length);
    const starts = this.sampledSeeds(tolerance < THOROUGH).map((seed) => {
      goal(seed.point.slice(), jet);
      return jet[0] === -Infinity ? this.offBoundary(seed) : seed.point;
    });
    const axis = this.space.scannedAxis;
    if (axis === undefined) searchFrom(starts[0]);
    else {
      // With the scanned axis held there is one extreme, so the profile along it shows every local maximum.
      const profile = starts.map((start) => localBound(start, ROUGH, 1 << axis));
      for (const { point } of localMaximaAmong(profile).slice(0, tolerance < THOROUGH ? 4 : 2)) {
        const { lower, upper } = this.space.axes[axis];
        if (point[axis] === lower || point[axis] === upper) searchFrom(point, 1 << axis);
        searchFrom(point);
      }
    }
    for (const face of this.pointsOnFaces()) {
      goal(face, jet);
      // A face of a set that need not be convex can hold a higher bound, however low its own summit lies.
      const isOwnBasin = tolerance < THOROUGH && this.space.model.search.strategy === "starts";
      if (isOwnBasin)
        searchFrom(
          face,
          members(this.space.free)
            .filter((each) => face[each] === this.space.axes[each].lower)
            .reduce((held, each) => held | (1 << each), 0),
        );
      if (jet[0] > best.value + 1e-6) searchFrom(face);
    }
    for (const { point, value } of side > 0 ? probes.toReversed() : probes) {
      if (!(side * value > best.value + 1e-6)) break;
      searchFrom(point);
    }
    return { value: side * best.value, point: best.point };
  }

  /** A quantity's values at the landmarks and at up to `most` points scattered over the component, from the least. */
  probe(valueAt: (point: Point) => number, most: number): Bound[] {
    const { space, set, seeds, summit } = this;
    const walks = most > 0 && members(space.free).length > 2;
    this.scattered ??= walks
      ? scatterOver(space, set, [...this.landmarks(), ...seeds.map(({ point }) => point)], summit.jet[0], WALK_STEPS)
      : [];
    const stride = Math.max(Math.ceil(this.scattered.length / most), 1);
    return [...this.landmarks(), ...this.scattered.filter((_, index) => index % stride === 0)]
      .map((point) => ({ point, value: valueAt(point) }))
      .filter(({ value }) => !Number.isNaN(value))
      .sort((first, second) => first.value - second.value || 0);
  }

  /** All of the seeds, or a few spread from the first to the last, with the summit. */
  private sampledSeeds(all: boolean): readonly Summit[] {
    const { seeds, summit } = this;
    const stride = all ? 1 : Math.ceil(seeds.length / FEW_SEEDS);
    return seeds.filter((seed, index) => index % stride === 0 || index === seeds.length - 1 || seed === summit);
  }

  /** The faces, and where each coordinate is at its extremes. */
  private landmarks(): Point[] {
    if (this.knownLandmarks) return this.knownLandmarks;
    const coordinate =
      (axis: number, side: Side): Smooth =>
      (point, jet) => {
        clear(jet);
        [jet[0], jet[axis + 1]] = [side * point[axis], side];
      };
    const [first, ...others] = members(this.space.free);
    const height = constant(this.space.axes.length);
    const extremes = [first, ...others].flatMap((axis) =>
      SIDES.flatMap((side) => {
        const farthest = this.bound(coordinate(axis, side), 1, 1e-4).point;
        if (axis === first || this.space.scannedAxis !== undefined || others.length > 2) return [farthest];
        // Just short of its farthest point, the set can still be wide in another coordinate.
        const near = farthest.map((value, index) => 0.85 * value + 0.15 * this.summit.point[index]);
        this.set.surface.evaluate(near, height);
        const beside = (across: Side): Point =>
          maximumOver(this.set, this.space.restrict(coordinate(first, across)), near, 1e-6, 1 << axis).point;
        return height[0] >= this.floor ? [farthest, ...SIDES.map(beside)] : [farthest];
      }),
    );
    return (this.knownLandmarks = [...this.pointsOnFaces(), ...extremes]);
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

  /** The best point on each boundary of the model that the component reaches. The scan has its own axis's. */
  private pointsOnFaces(): Point[] {
    const { space } = this;
    return (this.faces ??= members(space.free).flatMap((axis) => {
      if (axis === space.scannedAxis || space.axes[axis].lowerEdge?.status !== "boundary") return [];
      const start = this.summit.point.with(axis, space.axes[axis].lower);
      const face = climbFromAfar(space.climbingSurface(this.objective), start, without(space.free, axis), 1e-4);
      return face.jet[0] >= this.floor ? [face.point] : [];
    }));
  }

  private runsAway(point: Point, boxMultipliers: Point): boolean {
    return this.space.axes.some((axis, index) => {
      if (boxMultipliers[index] === 0 || this.dips.some((dip) => index === dip.axis && point[index] === dip.at))
        return false;
      const { scan } = this.space;
      if (index === scan?.axis && scan.settlesAtEnds) return false;
      const atLower = point[index] <= axis.lower;
      if (!atLower && point[index] < axis.upper) return false;
      if ((atLower ? axis.lowerEdge : axis.upperEdge)?.status === "boundary") return false;
      const size = axis.smallest === undefined ? 1 : Math.abs(point[index]);
      return (atLower ? -1 : 1) * boxMultipliers[index] * size > RUNAWAY_MULTIPLIER;
    });
  }
}
