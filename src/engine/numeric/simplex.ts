import { nelderMead } from "fmin/src/nelderMead.js";
import type { Summit } from "./climb";
import { constant, type Point } from "./jet";
import { members, sizeOn, type Surface } from "./surface";

const ROUNDS = [0.5, 0.05, 0.002];
const PROBE = 1e-5;

/**
 * Nelder–Mead, for where Newton steps cannot go: a kink in the surface, or a start without derivatives.
 * fmin knows no bounds and does not say whether it converged, so points are clamped and the result is probed.
 */
export function climbBySimplex(surface: Surface, start: Point): Summit {
  const free = members(surface.free);
  const jet = constant(start.length);
  let centre = start;

  const shifted = (offsets: readonly number[]): Point => {
    const point = centre.slice();
    free.forEach((index, position) => {
      const axis = surface.axes[index];
      const value = centre[index] + offsets[position] * sizeOn(axis, centre[index]);
      point[index] = Math.min(axis.upper, Math.max(axis.lower, value));
    });
    return point;
  };
  const cost = (offsets: readonly number[]): number => {
    surface.evaluate(shifted(offsets), jet);
    return Number.isFinite(jet[0]) ? -jet[0] : Number.MAX_VALUE;
  };
  const origin = (): number[] => free.map(() => 0);

  // Offsets from a centre give the first simplex a known size, which fmin would take from the start's magnitude.
  for (const zeroDelta of ROUNDS) {
    centre = shifted(nelderMead(cost, origin(), { zeroDelta, minErrorDelta: 1e-11, maxIterations: 400 }).x);
  }

  const lowest = cost(origin());
  const probes = free.flatMap((_, position) => [-PROBE, PROBE].map((offset) => cost(origin().with(position, offset))));
  // A climb that ends against an overflow has not found a maximum.
  const converged = [lowest, ...probes].every((probe) => probe >= lowest - 1e-9 && probe < Number.MAX_VALUE);
  surface.evaluate(centre, jet);
  return { point: centre, jet: Number.isFinite(jet[0]) ? jet : constant(start.length, -Infinity), converged };
}
