// Points spread over a likelihood set, by a random walk whose steps are differences of points already in it, so that
// they follow a thin or curved set (differential evolution: ter Braak 2006). The seed is fixed.
import { constant, type Point } from "../numeric/jet";
import type { LevelSet } from "../numeric/level-set";
import type { Space } from "../search/space";
import { exponentialsFor } from "../simulation/random";

/** Only points in the outer part of the set are kept: within this share of the way from the floor to the top. */
const OUTER = 0.5;

/** `known` are points of the set, and `top` is the highest log-likelihood among them. */
export function scatterOver(
  space: Space,
  { surface, floor }: LevelSet,
  known: readonly Point[],
  top: number,
  steps: number,
): Point[] {
  const draw = exponentialsFor(1, 0, 0);
  const inside = [...known];
  const walkers = [...known];
  const anyPoint = (): Point => inside[Math.floor(inside.length * Math.exp(-draw()))];
  const height = constant(space.axes.length);
  const outer: Point[] = [];
  for (let step = 0; step < steps; step++) {
    const walker = step % walkers.length;
    const [from, to, length] = [anyPoint(), anyPoint(), 0.4 * draw()];
    const trial = space.clamp(walkers[walker].map((value, axis) => value + length * (to[axis] - from[axis])));
    surface.evaluate(trial, height);
    if (!(height[0] >= floor)) continue;
    inside.push((walkers[walker] = trial));
    if (height[0] < floor + OUTER * (top - floor)) outer.push(trial);
  }
  return outer;
}
