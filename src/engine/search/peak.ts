import type { Edge } from "../models/model";
import { climb, isStrictMaximum, type Summit } from "../numeric/climb";
import { secondSlot } from "../numeric/jet";
import { climbBySimplex } from "../numeric/simplex";
import { includes, without, type AxisSet, type Surface } from "../numeric/surface";
import type { Space } from "./space";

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
}

/** Judges the end of a climb. `kinked` says that its derivatives mean nothing, and that probing has vouched for it. */
export function judge(space: Space, surface: Surface, summit: Summit, kinked = false): Peak {
  const { point, jet, converged } = summit;
  const edges: Edge[] = [];
  let interior = space.free;
  let runaway = false;
  for (let index = 0; index < space.axes.length; index++) {
    const axis = space.axes[index];
    if (!includes(space.free, index) || (point[index] > axis.lower && point[index] < axis.upper)) continue;
    const edge = point[index] <= axis.lower ? axis.lowerEdge : axis.upperEdge;
    if (edge) edges.push(edge);
    else runaway = true;
    interior = without(interior, index);
  }
  // An edge can take away all of another coordinate's effect, as β = 0 does to γ.
  for (let index = 0; edges.length > 0 && index < space.axes.length; index++) {
    if (jet[index + 1] === 0 && jet[secondSlot(index, index)] === 0) interior = without(interior, index);
  }

  let kind: Peak["kind"] = "regular";
  if (runaway) kind = "runaway";
  else if (!converged) kind = "unsettled";
  else if (!kinked && !isStrictMaximum(surface, summit, interior)) kind = "flat";
  return { point, jet, converged, kind, edges, interior };
}

/** Judges a summit, after giving Nelder–Mead a turn where Newton steps did not converge. */
export function settlePeak(space: Space, surface: Surface, summit: Summit): Peak {
  const peak = judge(space, surface, summit);
  if (peak.kind !== "unsettled" || surface.free === 0) return peak;
  const probed = climbBySimplex(surface, summit.point);
  const polished = climb(surface, probed.point);
  if (polished.converged) return judge(space, surface, polished);
  return probed.jet[0] >= summit.jet[0] ? judge(space, surface, probed, true) : peak;
}
