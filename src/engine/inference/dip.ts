// Some likelihoods are unbounded. Their intervals range only up to the dip that parts the fit from the infinity.
import type { Summit } from "../numeric/climb";
import { lowestBetween } from "../numeric/line-search";
import { includes } from "../numeric/surface";
import { takesLocalMaximum, type Landscape } from "../search/landscape";
import type { Peak } from "../search/peak";
import { profilePoint } from "../search/scanned-profile";

export interface Dip {
  readonly axis: number;
  readonly at: number;
  readonly end: "lower" | "upper";
  readonly height: number;
}

/** The lowest point of the scanned profile before the first spike or infinity beyond the peak. */
function findDip(landscape: Landscape, peak: Peak, axis: number, end: Dip["end"]): Summit | undefined {
  const { space, objective, peaks, scanned } = landscape;
  const direction = end === "upper" ? 1 : -1;
  const distance = ({ point }: Summit): number => direction * (point[axis] - peak.point[axis]);
  const farthest = end === "upper" ? scanned[scanned.length - 1] : scanned[0];
  const dangers = peaks.filter(
    (other) =>
      distance(other) > 0 &&
      (other.kind === "spike" || (other.kind === "runaway" && direction * other.jet[axis + 1] > 1e-6)),
  );
  if (dangers.length === 0) return undefined;
  const danger = Math.min(...dangers.map(distance), distance(farthest));

  const safePeaks = peaks.filter((other) => other.kind === "regular" && distance(other) < danger);
  const lastSafe = Math.max(0, ...safePeaks.map(distance));
  const between = scanned.filter((node) => distance(node) > lastSafe && distance(node) < danger);
  between.sort((first, second) => distance(first) - distance(second));
  const lowest = between.reduce((best, node, index) => (node.jet[0] < between[best].jet[0] ? index : best), 0);

  const neighbour = between.at(lowest) ?? peak;
  const surface = space.climbingSurface(objective);
  const nodeAt = (away: number): Summit =>
    profilePoint(surface, axis, peak.point[axis] + direction * away, neighbour, () =>
      neighbour.point.with(axis, peak.point[axis] + direction * away),
    );
  const from = lowest > 0 ? distance(between[lowest - 1]) : lastSafe;
  const to = lowest + 1 < between.length ? distance(between[lowest + 1]) : danger;
  return nodeAt(lowestBetween((away) => nodeAt(away).jet[0], from, to, 14));
}

/** Each step multiplies the coordinate by this. */
const WALK = 1.3;
/** A drop in log-likelihood that no confidence set spans. */
const DEEP = 12;

/** With no scan to read it from, walks up the profile along a shape until that rises again, or is far below the peak. */
function walkToDip({ space, objective }: Landscape, peak: Peak, axis: number): Dip {
  const surface = space.climbingSurface(objective);
  let lowest: Summit = peak;
  while (lowest.jet[0] > peak.jet[0] - DEEP && lowest.point[axis] < space.axes[axis].upper) {
    const { point } = lowest;
    const value = Math.min(WALK * point[axis], space.axes[axis].upper);
    const next = profilePoint(surface, axis, value, lowest, () => point.with(axis, value));
    if (lowest !== peak && !(next.jet[0] < lowest.jet[0] - 1e-6)) break;
    lowest = next;
  }
  return { axis, at: lowest.point[axis], end: "upper", height: lowest.jet[0] };
}

/** Among the local maxima of several starts, profiles follow the one that is reported. */
function aroundPeak(landscape: Landscape, peak: Peak): { landscape: Landscape; dips: Dip[] } {
  const axes =
    landscape.space.model.search.unbounded?.axes.filter((axis) => includes(landscape.space.free, axis)) ?? [];
  const dips = axes.map((axis) => walkToDip(landscape, peak, axis));
  const space = dips.reduce((cut, { axis, at }) => cut.within(axis, cut.axes[axis].lower, at), landscape.space);
  return { landscape: { ...landscape, space, peaks: [peak] }, dips };
}

/** The part of a landscape on the peak's side of the dips. */
export function shortOfInfinity(landscape: Landscape, peak: Peak): { landscape: Landscape; dips: Dip[] } {
  const { space } = landscape;
  const axis = space.scannedAxis;
  if (axis === undefined && takesLocalMaximum(space)) return aroundPeak(landscape, peak);
  const end = space.model.search.unbounded?.end;
  const node = axis !== undefined && end && findDip(landscape, peak, axis, end);
  if (!node) return { landscape, dips: [] };

  const at = node.point[axis];
  const { lower, upper } = space.axes[axis];
  const near = ({ point }: Summit): boolean => (end === "upper" ? point[axis] < at : point[axis] > at);
  const scanned = landscape.scanned.filter(near);
  return {
    landscape: {
      ...landscape,
      space: end === "upper" ? space.within(axis, lower, at) : space.within(axis, at, upper),
      scanned: end === "upper" ? [...scanned, node] : [node, ...scanned],
      peaks: landscape.peaks.filter((other) => other === peak || near(other)),
    },
    dips: [{ axis, at, end, height: node.jet[0] }],
  };
}
