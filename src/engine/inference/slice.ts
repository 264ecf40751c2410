import type { Parameter } from "../modelling/model";
import type { Point } from "../numeric/jet";
import { explore } from "../search/explore";
import type { Landscape } from "../search/landscape";
import { judge } from "../search/peak";
import { climbFromAfar } from "../search/restart";

/** The landscape that is left when one more parameter is held. `near` is a point to climb from. */
export function sliceOf(
  { space, objective, sample }: Pick<Landscape, "space" | "objective" | "sample">,
  parameter: Parameter,
  carried: number,
  near: Point,
): Landscape {
  const slice = space.holding(parameter, carried);
  if (slice.scannedAxis !== undefined) return explore(slice, objective, sample, [near]);
  const surface = slice.climbingSurface(objective);
  const peak = judge(slice, surface, climbFromAfar(surface, near, slice.free, 1e-5));
  return { space: slice, objective, sample, scanned: [], peaks: [peak] };
}
