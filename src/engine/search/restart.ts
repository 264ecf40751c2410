import { climb, TIGHT, type Summit } from "../numeric/climb";
import { constant, isFiniteJet, type Point } from "../numeric/jet";
import { members, type AxisSet, type Surface } from "../numeric/surface";
import type { Space } from "./space";

const LEAPS = [0.3, 0.7, 1.5, 2.5, 4, 6, 9, 14];

/** Tries long leaps along each axis in turn. A held parameter can put the usual start far from anything sensible. */
function leapToBetter(surface: Surface, start: Point, free: AxisSet): Point {
  const jet = constant(start.length);
  const heightAt = (point: Point): number => {
    surface.evaluate(point, jet);
    return isFiniteJet(jet) ? jet[0] : -Infinity;
  };
  let best = start.slice();
  let height = heightAt(best);
  for (const index of members(free).reverse()) {
    const { lower, upper, smallest } = surface.axes[index];
    const origin = best;
    for (const leap of LEAPS.flatMap((length) => [-length, length])) {
      const value = smallest === undefined ? origin[index] + leap : (origin[index] || smallest) * Math.exp(leap);
      const trial = origin.with(index, Math.min(upper, Math.max(lower, value)));
      const trialHeight = heightAt(trial);
      if (trialHeight > height) [best, height] = [trial, trialHeight];
    }
  }
  return best;
}

/** Climbs from a start that may be poor, and leaps elsewhere first if that fails. */
export function climbFromAfar(surface: Surface, start: Point, free: AxisSet, tolerance = TIGHT): Summit {
  const direct = climb(surface, start, free, tolerance);
  if (direct.converged) return direct;
  const second = climb(surface, leapToBetter(surface, start, free), free, tolerance);
  return second.jet[0] >= direct.jet[0] ? second : direct;
}

/** A model's start, moved into the box and, where a parameter is held, to wherever suits that value. */
export function preparedStart(space: Space, surface: Surface, start: Point, free = space.free): Point {
  return space.holdsAny ? leapToBetter(surface, space.clamp(start), free) : space.clamp(start);
}
