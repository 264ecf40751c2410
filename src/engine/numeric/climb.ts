import { Curvature } from "./curvature";
import { constant, isFiniteJet, slopeAfter, slopeAlong, zeros, type Jet, type Point } from "./jet";
import { advance, blocked, firstLength, includes, roomFor, sizeOn, type AxisSet, type Surface } from "./surface";

/** Where a climb ended. The value there is `jet[0]`, or -Infinity if it could not begin. */
export interface Summit {
  readonly point: Point;
  readonly jet: Jet;
  /** The gradient vanishes, except where it presses against a bound. */
  readonly converged: boolean;
}

export const TIGHT = 1e-8;
const LONGEST_UNSEEN_STEP = 0.25;
const MOST_STEPS = 300;
const MOST_RETREATS = 40;
/** The share of a value that rounding may account for. */
const NOISE = 1e-13;
/** A gain this much above the quadratic forecast means a slope that runs on, so longer steps pay. */
const WORTH_STRETCHING = 1.2;

/** Newton's step over the axes that are not pressed against a bound. */
function newtonStep(curvature: Curvature, surface: Surface, free: AxisSet, point: Point, jet: Jet, step: Point): void {
  let moving = free & ~blocked(surface.axes, free, point, jet, 1);
  for (;;) {
    curvature.factor(jet, moving).solve(jet, step);
    const stuck = blocked(surface.axes, moving, point, step);
    if (stuck === 0) return;
    moving &= ~stuck;
  }
}

function isShort(surface: Surface, point: Point, step: Point, limit: number): boolean {
  const { axes } = surface;
  for (let axis = 0; axis < axes.length; axis++) {
    if (Math.abs(step[axis]) > limit * sizeOn(axes[axis], point[axis])) return false;
  }
  return true;
}

/** The last step is so short that the quadratic model gives its outcome, which saves an evaluation. */
function finish(surface: Surface, point: Point, jet: Jet, step: Point): void {
  jet[0] += slopeAlong(jet, step) / 2;
  for (let axis = 0; axis < surface.axes.length; axis++) jet[axis + 1] = slopeAfter(jet, axis, step);
  advance(surface.axes, point, step, 1, point);
  surface.settle(point);
}

/**
 * Climbs to a local maximum within the surface's box by Newton steps with a line search.
 * `tolerance` bounds twice the gain that is left, and `giveUp` is asked before each step.
 */
export function climb(
  surface: Surface,
  start: Point,
  free: AxisSet = surface.free,
  tolerance = TIGHT,
  giveUp?: (point: Point, jet: Jet, steps: number) => boolean,
): Summit {
  const { axes } = surface;
  let point = start.slice();
  let jet = constant(axes.length);
  surface.evaluate(point, jet);
  if (!isFiniteJet(jet)) return { point, jet: constant(axes.length, -Infinity), converged: false };

  // Many climbs end with no trial.
  let trial = point;
  let trialJet = jet;
  const step = zeros(axes.length);
  const curvature = new Curvature(axes.length);
  const shortStep = Math.min(10 * Math.sqrt(tolerance), LONGEST_UNSEEN_STEP);
  for (let count = 0; count < MOST_STEPS && !giveUp?.(point, jet, count); count++) {
    newtonStep(curvature, surface, free, point, jet, step);
    const forecast = slopeAlong(jet, step);
    const noise = NOISE * (1 + Math.abs(jet[0]));
    let length = firstLength(axes, point, step);
    if (forecast < tolerance && length === 1 && isShort(surface, point, step, shortStep)) {
      finish(surface, point, jet, step);
      return { point, jet, converged: true };
    }
    if (forecast < noise * 1e-2) return { point, jet, converged: true };

    if (count === 0) {
      trial = start.slice();
      trialJet = constant(axes.length);
    }
    let retreats = 0;
    for (; retreats < MOST_RETREATS; retreats++, length *= 0.3) {
      advance(axes, point, step, length, trial);
      surface.evaluate(trial, trialJet);
      if (isFiniteJet(trialJet) && trialJet[0] - jet[0] >= 1e-4 * length * forecast - noise) break;
    }
    if (retreats === MOST_RETREATS) return { point, jet, converged: false };

    const gain = trialJet[0] - jet[0];
    if (retreats > 0 && gain <= noise) return { point, jet, converged: forecast < tolerance + 100 * noise };
    const stretches = retreats === 0 && gain > noise && gain > WORTH_STRETCHING * forecast * length * (1 - length / 2);
    [point, trial] = [trial, point];
    [jet, trialJet] = [trialJet, jet];

    for (; stretches && length < 1e3; length *= 2) {
      const further = Math.min(length, roomFor(axes, point, step));
      if (further <= 0) break;
      advance(axes, point, step, further, trial);
      surface.evaluate(trial, trialJet);
      if (!isFiniteJet(trialJet) || trialJet[0] <= jet[0] + noise) break;
      [point, trial] = [trial, point];
      [jet, trialJet] = [trialJet, jet];
    }
  }
  return { point, jet, converged: false };
}

function bendsDownBy(least: number, { axes }: Surface, { point, jet }: Summit, moving: AxisSet): boolean {
  const curvature = new Curvature(point.length).factor(jet, moving);
  if (!curvature.concave) return false;
  return axes.every(
    (axis, index) => !includes(moving, index) || curvature.pivot(index) * sizeOn(axis, point[index]) ** 2 > least,
  );
}

/** Whether the surface bends down in every direction among `moving`, by more than a plateau or a level ridge does. */
export function isStrictMaximum(surface: Surface, summit: Summit, moving: AxisSet): boolean {
  if (bendsDownBy(1e-2, surface, summit, moving)) return true;
  if (!bendsDownBy(1e-7, surface, summit, moving)) return false;
  // Just beside a level ridge that curves, the surface bends a little along it, so look again from its very top.
  const top = climb(surface, summit.point, moving);
  surface.evaluate(top.point, top.jet);
  return bendsDownBy(1e-7, surface, top, moving);
}
