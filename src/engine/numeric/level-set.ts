// Maximises a quantity g over the set where a log-likelihood ℓ is at least a floor. That is a profile-likelihood bound,
// found without solving for the profile: at the bound ∇g + λ·∇ℓ = 0 and ℓ = floor, with the Lagrange multiplier λ
// (Venzon and Moolgavkar 1988). The method is sequential quadratic programming (Nocedal and Wright, chapter 18). With
// w = 1/λ and A = −∇²(ℓ + w·g), each step is A⁻¹·(∇ℓ + w·∇g), and w is chosen to land on the floor of the quadratic model:
//   w² = (2·(ℓ − floor) + ∇ℓᵀA⁻¹∇ℓ) / ∇gᵀA⁻¹∇g
import { Curvature } from "./curvature";
import { addOuter, addScaled, constant, copyInto, isFiniteJet, slopeAfter, slopeAlong, zeros } from "./jet";
import type { Jet, Point, Smooth } from "./jet";
import { advance, blocked, firstLength, includes, members, roomFor, type AxisSet, type Surface } from "./surface";

/** The points at which a surface is at least `floor`. */
export interface LevelSet {
  readonly surface: Surface;
  readonly floor: number;
}

export interface ConstrainedMaximum {
  readonly point: Point;
  readonly value: number;
  /** The multipliers of the box: for each axis, how fast the value would still rise if a bound of the box were not in the way. */
  readonly boxMultipliers: Point;
}

const MOST_STEPS = 120;
const MOST_BACKTRACKS = 14;
/** How far under the floor a step may land before it is projected back. */
const OVERSHOOT = 1e-3;
const NEAR_BOUNDARY = 0.2;
const LEAST_PENALTY = 1e-3;

/** Room for one search's linear algebra. */
interface Workspace {
  /** A step from well inside the set has overshot, so the goal must bend over there. */
  goalBends: boolean;
  readonly curvature: Curvature;
  readonly lagrangian: Jet;
  readonly newtonStep: Point;
  readonly goalStep: Point;
}

/** The w of the equation above, for the A in `curvature`. It leaves A⁻¹∇ℓ and A⁻¹∇g in the two steps. */
function inverseMultiplier(
  { curvature, newtonStep, goalStep }: Workspace,
  height: Jet,
  goal: Jet,
  slack: number,
): number {
  const room = 2 * slack + slopeAlong(height, curvature.solve(height, newtonStep));
  return Math.sqrt(Math.max(room, 0) / slopeAlong(goal, curvature.solve(goal, goalStep)));
}

function curvatureAlong(jet: Jet, step: Point): number {
  let total = -slopeAlong(jet, step);
  for (let axis = 0; axis < step.length; axis++) total += step[axis] * slopeAfter(jet, axis, step);
  return total;
}

/** Steps to where the goal is highest within a quadratic model of the set, and returns w. */
function planStep(workspace: Workspace, height: Jet, goal: Jet, slack: number, moving: AxisSet, step: Point): number {
  const { curvature, lagrangian, newtonStep, goalStep } = workspace;
  // A penalty on ∇ℓ∇ℓᵀ, as in an augmented Lagrangian, does not move the answer, and keeps A positive where ℓ is a plane.
  copyInto(lagrangian, height);
  addOuter(lagrangian, -LEAST_PENALTY, height);
  curvature.factor(lagrangian, moving);
  let weight = inverseMultiplier(workspace, height, goal, slack);
  // Near the boundary the goal's own curvature matters as much as the set's.
  if ((slack < NEAR_BOUNDARY || workspace.goalBends) && Number.isFinite(weight)) {
    addScaled(lagrangian, weight, goal);
    // The goal's curvature along its own gradient only relabels its values, as a logarithm does, so it is taken out.
    if (slack < NEAR_BOUNDARY)
      addOuter(lagrangian, (-weight * curvatureAlong(goal, goalStep)) / slopeAlong(goal, goalStep) ** 2, goal);
    for (let penalty = 1; !curvature.factor(lagrangian, moving).concave && penalty < 1e4; penalty *= 8) {
      addOuter(lagrangian, -penalty, height);
    }
    weight = inverseMultiplier(workspace, height, goal, slack);
  }
  for (let axis = 0; axis < step.length; axis++) step[axis] = newtonStep[axis] + weight * goalStep[axis];
  return weight;
}

/** Newton steps that take a point outside the set back to its boundary, leaving coordinates on their bounds if it can. */
function projectBack(
  { curvature, newtonStep }: Workspace,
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
    const rise = slopeAlong(height, curvature.factor(height, inner).solve(height, newtonStep));
    if (!(rise > shortfall)) return false;
    const length = 1 - Math.sqrt(Math.max(0, 1 - (2 * shortfall) / rise));
    advance(axes, point, newtonStep, length, point);
  }
  return false;
}

/** From a point within the set. Every step ends in the set, so the value is one that the set attains. */
export function maximumOver(
  set: LevelSet,
  goal: Smooth,
  start: Point,
  tolerance: number,
  held: AxisSet = 0,
): ConstrainedMaximum {
  const { surface, floor } = set;
  const { axes, free } = surface;
  const dimensions = axes.length;
  const curvature = new Curvature(dimensions);
  const workspace = {
    goalBends: false,
    curvature,
    lagrangian: constant(dimensions),
    newtonStep: zeros(dimensions),
    goalStep: zeros(dimensions),
  };
  let [point, height, goalJet] = [start.slice(), constant(dimensions), constant(dimensions)];
  let [trial, trialHeight, trialGoal] = [start.slice(), constant(dimensions), constant(dimensions)];
  const step = zeros(dimensions);
  const boxMultipliers = zeros(dimensions);
  surface.evaluate(point, height);
  goal(point, goalJet);

  let lengthening = 1;
  for (let count = 0; count < MOST_STEPS && isFiniteJet(goalJet) && isFiniteJet(height); count++) {
    const slack = height[0] - floor;
    let moving = free & ~held;
    let weight = planStep(workspace, height, goalJet, slack, moving, step);
    for (let stuck; (stuck = blocked(axes, moving, point, step)) !== 0;) {
      moving &= ~(stuck & -stuck);
      weight = planStep(workspace, height, goalJet, slack, moving, step);
    }
    if (!(weight > 0 && weight < Infinity)) {
      for (const axis of members(free & ~moving)) boxMultipliers[axis] = goalJet[axis + 1];
      break;
    }
    for (let axis = 0; axis < axes.length; axis++) {
      boxMultipliers[axis] = includes(free & ~moving, axis)
        ? slopeAfter(goalJet, axis, step) + slopeAfter(height, axis, step) / weight
        : 0;
    }

    const remaining = slopeAlong(height, step) + weight * slopeAlong(goalJet, step);
    const concave = curvature.concave;
    let length = firstLength(axes, point, step);
    if (remaining < tolerance && length === 1) {
      advance(axes, point, step, 1, trial);
      surface.settle(trial);
      goal(trial, trialGoal);
      return Number.isNaN(trialGoal[0])
        ? { point, value: goalJet[0], boxMultipliers }
        : { point: trial, value: trialGoal[0], boxMultipliers };
    }

    // Where the model does not bend the right way its steps are too timid, so they grow for as long as they succeed.
    if (!concave && length === 1) length = Math.min(lengthening, roomFor(axes, point, step));
    const merit = weight * goalJet[0] + 2 * Math.min(slack, 0);
    let backtracks = 0;
    for (; backtracks < MOST_BACKTRACKS; backtracks++, length *= 0.35) {
      advance(axes, point, step, length, trial);
      if (!projectBack(workspace, set, trial, trialHeight, Math.min(OVERSHOOT, 0.1 * length * remaining + 1e-10)))
        continue;
      goal(trial, trialGoal);
      workspace.goalBends ||= slack >= NEAR_BOUNDARY && trialGoal[0] < goalJet[0];
      if (weight * trialGoal[0] + 2 * Math.min(trialHeight[0] - floor, 0) > merit) break;
    }
    if (backtracks === MOST_BACKTRACKS) break;
    lengthening = backtracks === 0 && !concave ? 2 * lengthening : 1;
    [point, trial, height, trialHeight, goalJet, trialGoal] = [trial, point, trialHeight, height, trialGoal, goalJet];
  }
  // A search that stalls may have stopped just outside the set.
  if (height[0] < floor && projectBack(workspace, set, (trial = point.slice()), trialHeight, 1e-9))
    goal((point = trial), goalJet);
  return { point, value: goalJet[0], boxMultipliers };
}
