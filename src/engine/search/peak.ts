import type { Edge } from "../modelling/model";
import { climb, isStrictMaximum, type Summit } from "../numeric/climb";
import { secondSlot, type Point } from "../numeric/jet";
import { climbBySimplex } from "../numeric/simplex";
import { includes, members, sizeOn, without, type AxisSet, type Surface } from "../numeric/surface";
import type { Space } from "./space";

const PAST_CORNER = 1e-7;
/** A slope over this makes a step, where rounding stops a climb before it reaches the end of the axis. */
const STEP_LIKE = 1e10;

/** The end of a climb, with a verdict on it. */
export interface Peak extends Summit {
  /**
   * `regular`: a verified maximum. `runaway`: still rising at the end of an axis. `flat`: on a plateau or a level
   * ridge. `spike`: an accident of a few observations. `unsettled`: the climb did not converge.
   */
  readonly kind: "regular" | "runaway" | "flat" | "spike" | "unsettled";
  /** The model's edges that it lies on. */
  readonly edges: readonly Edge[];
  /** The free axes that are on no edge and make a difference here. */
  readonly interior: AxisSet;
  readonly spike?: string;
  /** Even a model that takes a local maximum may not score below it. */
  readonly competes?: boolean;
}

/** A parameter that is held on an edge is the user's choice, and counts only where it hides a free axis. */
function heldEdges({ axes, free, holdsAny }: Space, point: Point): Edge[] {
  if (!holdsAny) return [];
  return axes.flatMap(({ lower, lowerEdge: edge }, axis) =>
    !includes(free, axis) && point[axis] === lower && edge?.hides !== undefined && includes(free, edge.hides)
      ? [edge]
      : [],
  );
}

/** Probing cannot tell a corner from a plateau, but a corner has a slope or a bend along every axis. */
function isLevel({ axes }: Surface, { point, jet }: Summit, moving: AxisSet): boolean {
  return members(moving).some((axis) => {
    const size = sizeOn(axes[axis], point[axis]);
    return Math.abs(jet[axis + 1]) * size + Math.abs(jet[secondSlot(point.length, axis, axis)]) * size ** 2 < 1e-7;
  });
}

/** Judges the end of a climb. `kinked` says that its derivatives mean nothing, and that probing has vouched for it. */
export function judge(space: Space, surface: Surface, summit: Summit, kinked = false): Peak {
  const { point, jet, converged } = summit;
  const edges = heldEdges(space, point);
  let interior = space.free;
  let runaway = false;
  for (let index = 0; index < space.axes.length; index++) {
    const axis = space.axes[index];
    if (!includes(space.free, index) || (point[index] > axis.lower && point[index] < axis.upper)) continue;
    const edge = point[index] <= axis.lower ? axis.lowerEdge : axis.upperEdge;
    if (edge) edges.push(edge);
    else runaway ||= !edges.some(({ hides }) => hides === index);
    interior = without(interior, index);
  }
  for (const { hides } of edges) if (hides !== undefined) interior = without(interior, hides);

  runaway ||= !converged && members(interior).some((axis) => space.axes[axis].smallest && point[axis] > STEP_LIKE);

  let kind: Peak["kind"] = "regular";
  if (runaway) kind = "runaway";
  else if (!converged) kind = "unsettled";
  else if (kinked ? isLevel(surface, summit, interior) : !isStrictMaximum(surface, summit, interior)) kind = "flat";
  return { point, jet, converged, kind, edges, interior };
}

/** The maximum at the corner nearest to a summit, if it is one and is no lower. */
function peakAtCorner(space: Space, surface: Surface, summit: Summit): Peak | undefined {
  const axis = space.scannedAxis;
  if (axis === undefined) return undefined;
  const { lower, upper } = surface.axes[axis];
  const corners = space.axes[axis].corners?.().filter((value) => value > lower && value < upper) ?? [];
  if (corners.length === 0) return undefined;
  const distance = (value: number): number => Math.abs(value - summit.point[axis]);
  const corner = corners.reduce((nearest, value) => (distance(value) < distance(nearest) ? value : nearest));
  const others = without(surface.free, axis);
  const top = climb(surface, summit.point.with(axis, corner), others);
  const beyond = climb(surface, top.point.with(axis, corner + PAST_CORNER), others);
  const highest = top.jet[axis + 1] > 0 && top.jet[0] > beyond.jet[0] && top.jet[0] > summit.jet[0] - 1e-7;
  return highest && isStrictMaximum(surface, top, others) ? judge(space, surface, top, true) : undefined;
}

/** Judges a summit, after trying a corner and then Nelder–Mead where Newton steps did not converge. */
export function settlePeak(space: Space, surface: Surface, summit: Summit): Peak {
  const peak = judge(space, surface, summit);
  if (peak.kind !== "unsettled" || surface.free === 0) return peak;
  const cornered = peakAtCorner(space, surface, summit);
  if (cornered) return cornered;
  const probed = climbBySimplex(surface, summit.point);
  const polished = climb(surface, probed.point);
  if (polished.converged) return judge(space, surface, polished);
  return probed.jet[0] >= summit.jet[0] ? judge(space, surface, probed, true) : peak;
}
