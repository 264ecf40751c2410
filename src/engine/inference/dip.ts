// Two likelihoods are unbounded. Their intervals range only up to the dip that parts the fit from the infinity.
import type { Summit } from "../numeric/climb";
import { lowestBetween } from "../numeric/line-search";
import type { Landscape } from "../search/explore";
import type { Peak } from "../search/peak";
import { ridgePoint } from "../search/ridge";

export interface Dip {
  readonly axis: number;
  readonly at: number;
  readonly end: "lower" | "upper";
  readonly height: number;
}

/** The lowest point of the ridge before the first spike or infinity beyond the peak. */
function findDip(landscape: Landscape, peak: Peak, axis: number, end: Dip["end"]): Summit | undefined {
  const { space, objective, peaks, ridge } = landscape;
  const direction = end === "upper" ? 1 : -1;
  const distance = ({ point }: Summit): number => direction * (point[axis] - peak.point[axis]);
  const farthest = end === "upper" ? ridge[ridge.length - 1] : ridge[0];
  const dangers = peaks.filter(
    (other) =>
      distance(other) > 0 &&
      (other.kind === "spike" || (other.kind === "runaway" && direction * other.jet[axis + 1] > 1e-6)),
  );
  if (dangers.length === 0) return undefined;
  const danger = Math.min(...dangers.map(distance), distance(farthest));

  const safePeaks = peaks.filter((other) => other.kind === "regular" && distance(other) < danger);
  const lastSafe = Math.max(0, ...safePeaks.map(distance));
  const between = ridge.filter((node) => distance(node) > lastSafe && distance(node) < danger);
  between.sort((first, second) => distance(first) - distance(second));
  const lowest = between.reduce((best, node, index) => (node.jet[0] < between[best].jet[0] ? index : best), 0);

  const neighbour = between.at(lowest) ?? peak;
  const surface = space.climbingSurface(objective);
  const nodeAt = (away: number): Summit =>
    ridgePoint(surface, axis, peak.point[axis] + direction * away, neighbour, () =>
      neighbour.point.with(axis, peak.point[axis] + direction * away),
    );
  const from = lowest > 0 ? distance(between[lowest - 1]) : lastSafe;
  const to = lowest + 1 < between.length ? distance(between[lowest + 1]) : danger;
  return nodeAt(lowestBetween((away) => nodeAt(away).jet[0], from, to, 14));
}

/** The part of a landscape on the peak's side of the dip. */
export function shortOfInfinity(landscape: Landscape, peak: Peak): { landscape: Landscape; dip?: Dip } {
  const { space } = landscape;
  const axis = space.scannedAxis;
  const end = space.model.scan?.unbounded?.end;
  const node = axis !== undefined && end && findDip(landscape, peak, axis, end);
  if (!node) return { landscape };

  const at = node.point[axis];
  const { lower, upper } = space.axes[axis];
  const near = ({ point }: Summit): boolean => (end === "upper" ? point[axis] < at : point[axis] > at);
  const ridge = landscape.ridge.filter(near);
  return {
    landscape: {
      ...landscape,
      space: end === "upper" ? space.within(axis, lower, at) : space.within(axis, at, upper),
      ridge: end === "upper" ? [...ridge, node] : [node, ...ridge],
      peaks: landscape.peaks.filter((other) => other === peak || near(other)),
    },
    dip: { axis, at, end, height: node.jet[0] },
  };
}
