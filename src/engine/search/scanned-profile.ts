// The profile of an objective along a model's scanned axis, and the places on it where a maximum may be.
import { climb, type Summit } from "../numeric/climb";
import { Curvature } from "../numeric/curvature";
import { constant, secondSlot, type Point } from "../numeric/jet";
import { advance, blocked, without, type Surface } from "../numeric/surface";
import type { Landscape } from "./landscape";
import { climbFromAfar } from "./restart";

/** The last step is taken unseen, so heights are good to about this to the power 3/2. */
const LOOSE = 1e-4;

/** Where the profile is steep, a point may leave this share of the change from its neighbour, up to a limit. */
const SHARE_OF_CHANGE = 0.05;
const ROUGHEST_HEIGHT = 0.1;

/**
 * The predictor of a continuation method (Allgower and Georg, Numerical Continuation Methods, 2.2). With s the scanned
 * coordinate and x the others, ∂f/∂x = 0 along the profile, so dx/ds = −(∂²f/∂x²)⁻¹ ∂²f/∂x∂s.
 */
function followTangent(surface: Surface, axis: number, from: Summit, value: number): Point {
  const inner = without(surface.free, axis);
  const moving = inner & ~blocked(surface.axes, inner, from.point, from.jet, 1);
  const { length } = from.point;
  const drift = constant(length);
  for (let other = 0; other < surface.axes.length; other++)
    drift[other + 1] = from.jet[secondSlot(length, other, axis)];
  const tangent = new Curvature(length).factor(from.jet, moving).solve(drift);
  const point = from.point.slice();
  advance(surface.axes, point, tangent, value - point[axis], point);
  // A coordinate that counts in proportion falls in proportion: Newton's steps are slow to come back from near zero.
  for (let other = 0; other < length; other++) {
    const before = from.point[other];
    if (surface.axes[other].smallest === undefined || !(point[other] < before && before > 0)) continue;
    const fallen = before * Math.exp((tangent[other] * (value - from.point[axis])) / before);
    point[other] = Math.max(point[other], fallen);
  }
  point[axis] = value;
  return point;
}

/** The best point at one value of the axis, reached from a neighbour on the profile if there is one. */
export function profilePoint(
  surface: Surface,
  axis: number,
  value: number,
  neighbour: Summit | undefined,
  freshStart: () => Point,
  tolerance = LOOSE,
): Summit {
  const inner = without(surface.free, axis);
  let best: Summit | undefined;
  if (neighbour && neighbour.jet[0] > -Infinity) {
    best = climb(surface, followTangent(surface, axis, neighbour, value), inner, tolerance);
    // A sheer drop from the neighbour more likely means that the tangent led onto a plateau.
    const plausible = best.jet[0] > neighbour.jet[0] - 2 - 0.05 * Math.abs(neighbour.jet[0]);
    if (best.converged && plausible) return best;
  }
  const fresh = climbFromAfar(surface, freshStart(), inner, LOOSE);
  return best && best.jet[0] >= fresh.jet[0] ? best : fresh;
}

/** Walks outwards both ways from the value nearest to `home`, where a fresh start is at its best. */
export function traceProfile(
  surface: Surface,
  axis: number,
  values: readonly number[],
  home: number,
  startAt: (value: number) => Point,
): Summit[] {
  const distances = values.map((value) => Math.abs(value - home));
  const first = Math.max(distances.indexOf(Math.min(...distances)), 0);
  const scanned = new Array<Summit>(values.length);
  const visit = (index: number, neighbour?: Summit): void => {
    const value = values[index];
    const change = neighbour ? Math.abs(neighbour.jet[axis + 1] * (value - neighbour.point[axis])) : 0;
    const tolerance = Math.min(Math.max(SHARE_OF_CHANGE * change, LOOSE), ROUGHEST_HEIGHT);
    scanned[index] = profilePoint(surface, axis, value, neighbour, () => startAt(value), tolerance);
  };
  visit(first);
  for (let index = first + 1; index < values.length; index++) visit(index, scanned[index - 1]);
  for (let index = first - 1; index >= 0; index--) visit(index, scanned[index + 1]);
  return scanned;
}

/** The traced profile, with full accuracy at those points that could otherwise be on the wrong side of a height. */
export function profileExactNear({ space, objective, scanned }: Landscape, axis: number, height: number): Summit[] {
  return scanned.map((node) =>
    Math.abs(node.jet[0] - height) < ROUGHEST_HEIGHT
      ? climb(space.climbingSurface(objective), node.point, without(space.free, axis))
      : node,
  );
}

/** A stretch of the axis that may hold a maximum, and the point to climb from. */
export interface Lead {
  readonly from: number;
  readonly to: number;
  readonly start: Point;
}

/**
 * Where, from 0 to 1, the Hermite cubic p through two heights and slopes has a local maximum: the falling root of
 * p′(u) = 3(m₀ + m₁ − 2·rise)u² + 2(3·rise − 2m₀ − m₁)u + m₀ (Nocedal and Wright, Numerical Optimization, 3.5).
 */
function maximumOfCubic(rise: number, firstSlope: number, lastSlope: number): number | undefined {
  const square = 3 * (firstSlope + lastSlope - 2 * rise);
  const linear = 2 * (3 * rise - 2 * firstSlope - lastSlope);
  const root = Math.sqrt(linear * linear - 4 * square * firstSlope);
  const at = linear < 0 ? (2 * firstSlope) / (root - linear) : -(linear + root) / (2 * square);
  return at >= 0 && at <= 1 ? at : undefined;
}

/** On the last of an exponential approach to a limit, a cubic overshoots and shows a maximum that is not there. */
function isLevellingOff(rise: number, firstSlope: number, lastSlope: number): boolean {
  const steeper = Math.max(firstSlope / rise, lastSlope / rise);
  const gentler = Math.min(firstSlope / rise, lastSlope / rise);
  return Math.abs(rise) < 1e-3 && steeper > 1 && gentler > -1e-3 && gentler < 0.1;
}

export function leadsOn(surface: Surface, axis: number, scanned: readonly Summit[]): Lead[] {
  const leads: Lead[] = [];
  for (let index = 1; index < scanned.length; index++) {
    const left = scanned[index - 1];
    const right = scanned[index];
    const from = left.point[axis];
    const to = right.point[axis];
    const firstSlope = left.jet[axis + 1] * (to - from);
    const lastSlope = right.jet[axis + 1] * (to - from);
    const rise = right.jet[0] - left.jet[0];
    if (!Number.isFinite(rise)) {
      const higher = left.jet[0] > right.jet[0] ? left : right;
      if (higher === left ? firstSlope > 0 : lastSlope < 0) leads.push({ from, to, start: higher.point });
      continue;
    }
    const flat = Math.max(Math.abs(rise), Math.abs(firstSlope), Math.abs(lastSlope)) < 1e-9;
    const at =
      flat || isLevellingOff(rise, firstSlope, lastSlope) ? undefined : maximumOfCubic(rise, firstSlope, lastSlope);
    if (at !== undefined) leads.push({ from, to, start: (at < 0.5 ? left : right).point });
  }
  return leads;
}
