import { Curvature } from "./curvature";
import { addOuter, addScaled, constant, copyInto, isFiniteJet, slopeAfter, slopeAlong, zeros } from "./jet";
import type { Jet, Point, Smooth } from "./jet";
import { advance, blocked, firstLength, includes, members, roomFor, type AxisSet, type Surface } from "./surface";

/** The points at which a surface is at least `floor`. */
export interface LevelSet {
  readonly surface: Surface;
  readonly floor: number;
}

export interface Extreme {
  readonly point: Point;
  readonly value: number;
  /** For each axis, how fast the value would still rise if a bound of the box were not in the way. */
  readonly pressure: Point;
}

const MOST_STEPS = 120;
const MOST_RETREATS = 14;
/** How far under the floor a step may land before it is led back. */
const OVERSHOOT = 1e-3;
const LEAST_STIFFNESS = 1e-3;

/** Room for one search's linear algebra. */
interface Workspace {
  readonly curvature: Curvature;
  readonly blend: Jet;
  readonly towardsCentre: Point;
  readonly towardsGoal: Point;
}

/** How much height a unit of the goal is worth, at the far side of the ellipsoid that `curvature` describes. */
function exchangeRate(
  { curvature, towardsCentre, towardsGoal }: Workspace,
  height: Jet,
  goal: Jet,
  slack: number,
): number {
  const room = 2 * slack + slopeAlong(height, curvature.solve(height, towardsCentre));
  return Math.sqrt(Math.max(room, 0) / slopeAlong(goal, curvature.solve(goal, towardsGoal)));
}

function bendAlong(jet: Jet, step: Point): number {
  let total = -slopeAlong(jet, step);
  for (let axis = 0; axis < step.length; axis++) total += step[axis] * slopeAfter(jet, axis, step);
  return total;
}

/** Steps to where the goal is highest within a quadratic model of the set, and returns the exchange rate there. */
function planStep(workspace: Workspace, height: Jet, goal: Jet, slack: number, moving: AxisSet, step: Point): number {
  const { curvature, blend, towardsCentre, towardsGoal } = workspace;
  // Stiffness across the rim does not move the answer, and a little keeps the model closed where the surface is a plane.
  copyInto(blend, height);
  addOuter(blend, -LEAST_STIFFNESS, height);
  curvature.factor(blend, moving);
  let rate = exchangeRate(workspace, height, goal, slack);
  // Near the rim the goal's own bend matters as much as the set's.
  if (slack < 0.2 && Number.isFinite(rate)) {
    addScaled(blend, rate, goal);
    // The goal's bend along its own gradient only relabels its values, as a logarithm does, so it is taken out.
    addOuter(blend, (-rate * bendAlong(goal, towardsGoal)) / slopeAlong(goal, towardsGoal) ** 2, goal);
    for (let stiffness = 1; !curvature.factor(blend, moving).concave && stiffness < 1e4; stiffness *= 8) {
      addOuter(blend, -stiffness, height);
    }
    rate = exchangeRate(workspace, height, goal, slack);
  }
  for (let axis = 0; axis < step.length; axis++) step[axis] = towardsCentre[axis] + rate * towardsGoal[axis];
  return rate;
}

/** Leads a point that fell out of the set back to its rim, leaving coordinates on their bounds if it can. */
function restore(
  { curvature, towardsCentre }: Workspace,
  { surface, floor }: LevelSet,
  point: Point,
  height: Jet,
  allowed: number,
): boolean {
  const { axes, free } = surface;
  let inner = free;
  for (let axis = 0; axis < axes.length; axis++) {
    if (point[axis] <= axes[axis].lower || point[axis] >= axes[axis].upper) inner &= ~(1 << axis);
  }
  let previous = Infinity;
  for (let count = 0; count < 8; count++) {
    surface.evaluate(point, height);
    const shortfall = floor - height[0];
    if (!isFiniteJet(height) || shortfall > previous) return false;
    if (shortfall <= allowed) return true;
    previous = shortfall;
    const rise = slopeAlong(height, curvature.factor(height, inner).solve(height, towardsCentre));
    if (!(rise > shortfall)) return false;
    const length = 1 - Math.sqrt(Math.max(0, 1 - (2 * shortfall) / rise));
    advance(axes, point, towardsCentre, length, point);
  }
  return false;
}

/**
 * Maximises `goal` over a level set, from a point within it. This is a profile-likelihood bound, found without
 * solving for the profile. Every step ends in the set, so the value is one that the set attains.
 */
export function extreme(set: LevelSet, goal: Smooth, start: Point, tolerance: number, held: AxisSet = 0): Extreme {
  const { surface, floor } = set;
  const { axes, free } = surface;
  const dimensions = axes.length;
  const curvature = new Curvature(dimensions);
  const workspace = {
    curvature,
    blend: constant(dimensions),
    towardsCentre: zeros(dimensions),
    towardsGoal: zeros(dimensions),
  };
  let [point, height, aim] = [start.slice(), constant(dimensions), constant(dimensions)];
  let [trial, trialHeight, trialAim] = [start.slice(), constant(dimensions), constant(dimensions)];
  const step = zeros(dimensions);
  const pressure = zeros(dimensions);
  surface.evaluate(point, height);
  goal(point, aim);

  let stretch = 1;
  for (let count = 0; count < MOST_STEPS && isFiniteJet(aim) && isFiniteJet(height); count++) {
    const slack = height[0] - floor;
    let moving = free & ~held;
    let rate = planStep(workspace, height, aim, slack, moving, step);
    for (let stuck; (stuck = blocked(axes, moving, point, step)) !== 0;) {
      moving &= ~(stuck & -stuck);
      rate = planStep(workspace, height, aim, slack, moving, step);
    }
    if (!(rate > 0 && rate < Infinity)) {
      for (const axis of members(free & ~moving)) pressure[axis] = aim[axis + 1];
      break;
    }
    for (let axis = 0; axis < axes.length; axis++) {
      pressure[axis] = includes(free & ~moving, axis)
        ? slopeAfter(aim, axis, step) + slopeAfter(height, axis, step) / rate
        : 0;
    }

    const remaining = slopeAlong(height, step) + rate * slopeAlong(aim, step);
    const concave = curvature.concave;
    let length = firstLength(axes, point, step);
    if (remaining < tolerance && length === 1) {
      advance(axes, point, step, 1, trial);
      surface.settle(trial);
      goal(trial, trialAim);
      return Number.isNaN(trialAim[0])
        ? { point, value: aim[0], pressure }
        : { point: trial, value: trialAim[0], pressure };
    }

    // Where the model does not bend the right way its steps are too timid, so they grow for as long as they succeed.
    if (!concave && length === 1) length = Math.min(stretch, roomFor(axes, point, step));
    const merit = rate * aim[0] + 2 * Math.min(slack, 0);
    let retreats = 0;
    for (; retreats < MOST_RETREATS; retreats++, length *= 0.35) {
      advance(axes, point, step, length, trial);
      if (!restore(workspace, set, trial, trialHeight, Math.min(OVERSHOOT, 0.1 * length * remaining + 1e-10))) continue;
      goal(trial, trialAim);
      if (rate * trialAim[0] + 2 * Math.min(trialHeight[0] - floor, 0) > merit) break;
    }
    if (retreats === MOST_RETREATS) break;
    stretch = retreats === 0 && !concave ? 2 * stretch : 1;
    [point, trial, height, trialHeight, aim, trialAim] = [trial, point, trialHeight, height, trialAim, aim];
  }
  // A search that stalls may have stopped just outside the set.
  if (height[0] < floor && restore(workspace, set, (trial = point.slice()), trialHeight, 1e-9))
    goal((point = trial), aim);
  return { point, value: aim[0], pressure };
}
