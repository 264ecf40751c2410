// The strategies that need no scan: one climb, or one from each of several starts.
import type { Guess, SeveralStarts } from "../modelling/search-plan";
import { climb, TIGHT } from "../numeric/climb";
import type { Point } from "../numeric/jet";
import { members, without, type Surface } from "../numeric/surface";
import type { Sample } from "../sample";
import { judge, settlePeak, type Peak } from "./peak";
import { climbFromAfar, preparedStart } from "./restart";
import type { Space } from "./space";

/** A climb that has found no local maximum by then is running away. */
const MOST_LOCAL_STEPS = 80;

export function peakFrom(space: Space, surface: Surface, start: Point): Peak {
  return settlePeak(space, surface, climbFromAfar(surface, preparedStart(space, surface, start), space.free));
}

/** Climbs from steeper and shallower starts, and from the best point on each edge, where the surface is not concave. */
export function rivalPeaks(space: Space, surface: Surface, guess: Guess): Peak[] {
  const { model, frame, free, axes } = space;
  const startFor = (factor: number): Point =>
    space.clamp(model.search.start({ ...guess, slope: factor * guess.slope }, frame));
  const onEdges = members(free)
    .filter((axis) => axes[axis].lowerEdge)
    .map((axis) => climb(surface, startFor(1).with(axis, axes[axis].lower), without(free, axis)).point);
  return [...[0.1, 0.4, 3].map(startFor), ...onEdges].map((start) => judge(space, surface, climb(surface, start)));
}

/** The local maximum nearest to a start. Nothing if its parts are out of order and a held one forbids a swap. */
function localPeak(
  space: Space,
  surface: Surface,
  { unbounded, inOrder }: SeveralStarts,
  start: Point,
): Peak | undefined {
  const hasRunAway = (point: Point, _: unknown, steps: number): boolean =>
    steps > MOST_LOCAL_STEPS ||
    (unbounded?.axes.some((axis) => point[axis] === space.axes[axis][unbounded.end]) ?? false);
  const summit = climb(surface, space.clamp(start), space.free, TIGHT, hasRunAway);
  const ordered = inOrder?.(summit.point) ?? summit.point;
  if (ordered === summit.point || !summit.converged) return judge(space, surface, summit);
  return space.holdsAny ? undefined : judge(space, surface, climb(surface, ordered));
}

export function peaksFromStarts(
  space: Space,
  surface: Surface,
  plan: SeveralStarts,
  guess: Guess,
  sample: Sample,
): Peak[] {
  const starts = plan.starts(guess, space.frame, sample);
  if (!plan.takesLocalMaximum) return starts.map((start) => peakFrom(space, surface, start));
  // A held parameter can put every start far from anything sensible.
  const moved = space.holdsAny ? starts.map((start) => preparedStart(space, surface, start.slice())) : [];
  return [...starts, ...moved].flatMap((start) => localPeak(space, surface, plan, start) ?? []);
}
