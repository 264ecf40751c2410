import type { Parameter } from "../modelling/model";
import type { Summit } from "../numeric/climb";
import type { Point, Smooth } from "../numeric/jet";
import type { Frame } from "../sample";
import type { Landscape } from "../search/landscape";
import { profileExactNear } from "../search/scanned-profile";
import type { Dip } from "./dip";
import { Component, SIDES } from "./component";

export type Range = readonly [lower: number, upper: number];

/** For numbers that are printed, and for those that are only drawn. */
export const PRINTED = 1e-9;
export const DRAWN = 1e-4;
/** With more failures than this a set is near enough to an ellipsoid that its landmarks are probes enough. */
const AMPLE_FAILURES = 1000;

/** A quantity's plain value, and at how many scattered points it is worth trying for a second local maximum. */
export interface Probing {
  readonly valueAt: (point: Point) => number;
  readonly most: number;
}

/** A published parameter, as it is carried, as a function of the working coordinates. */
export function parameterQuantity(parameter: Parameter, frame: Frame): Smooth {
  return (point, jet) => parameter.readJet(point, frame, jet);
}

/** Each run of the scanned profile that stays above the floor is one connected component, boxed in by the points on either side. */
function componentsOf(landscape: Landscape, floor: number, dips: readonly Dip[]): Component[] {
  const { space, objective, peaks } = landscape;
  const axis = space.scannedAxis;
  if (axis === undefined) {
    // Several starts may have ended on the same peak.
    const isNew = ({ jet }: Summit, index: number): boolean => index === 0 || peaks[index - 1].jet[0] - jet[0] > 1e-6;
    return peaks
      .filter((peak, index) => peak.jet[0] >= floor && isNew(peak, index))
      .map((peak) => new Component(space, objective, floor, [peak], dips));
  }
  const nodes: Summit[] = [...profileExactNear(landscape, axis, floor), ...peaks.filter(({ jet }) => jet[0] >= floor)];
  nodes.sort((first, second) => first.point[axis] - second.point[axis]);
  const components: Component[] = [];
  for (let from = 0; from < nodes.length; from++) {
    if (!(nodes[from].jet[0] >= floor)) continue;
    let to = from;
    while (to < nodes.length && nodes[to].jet[0] >= floor) to++;
    const lower = from > 0 ? nodes[from - 1].point[axis] : space.axes[axis].lower;
    const upper = to < nodes.length ? nodes[to].point[axis] : space.axes[axis].upper;
    components.push(new Component(space.within(axis, lower, upper), objective, floor, nodes.slice(from, to), dips));
    from = to;
  }
  return components;
}

/**
 * The parameter values whose log-likelihood is at least `floor`, the maximum less half a χ² quantile (Wilks 1938).
 * A quantity's profile-likelihood interval is its
 * range over this set, across all of its components.
 */
export class LikelihoodSet {
  readonly components: readonly Component[];

  constructor(
    readonly landscape: Landscape,
    readonly floor: number,
    readonly dips: readonly Dip[] = [],
  ) {
    this.components = componentsOf(landscape, floor, dips);
  }

  get reachesDip(): boolean {
    return this.components.some((component) => component.reachesDip);
  }

  /** A set that is asked only once can do without `probing`. */
  range(quantity: Smooth, tolerance = PRINTED, probing?: Probing): Range {
    const isAmple = this.landscape.sample.failureCount > AMPLE_FAILURES;
    const bounds = this.components.map((component) => {
      const probes = probing && component.probe(probing.valueAt, isAmple ? 0 : probing.most);
      return SIDES.map((side) => component.bound(quantity, side, tolerance, probes).value);
    });
    return [Math.min(...bounds.map(([lower]) => lower)), Math.max(...bounds.map(([, upper]) => upper))];
  }

  /** The range of a parameter's carried value. */
  carriedRange(parameter: Parameter, tolerance = PRINTED): Range {
    const { frame } = this.landscape.space;
    return this.range(parameterQuantity(parameter, frame), tolerance, {
      valueAt: (point) => parameter.read(point, frame),
      most: Infinity,
    });
  }

  /** Carried values. The data set no limit on the parameter that leads to the infinity, if the dip is reached. */
  parameterRange(parameter: Parameter): Range {
    const { frame } = this.landscape.space;
    const [lower, upper] = this.carriedRange(parameter);
    const { scan, axes } = this.landscape.space;
    if (parameter.axis === scan?.axis && scan.settlesAtEnds) {
      const reaches = (end: "lower" | "upper"): boolean =>
        this.components.some((each) => each.reaches(scan.axis, axes[scan.axis][end]));
      return [reaches("lower") ? -Infinity : lower, reaches("upper") ? Infinity : upper];
    }
    const dip = this.dips.find(({ axis, height }) => axis === parameter.axis && height >= this.floor);
    if (!dip) return [lower, upper];
    const beyond = this.components[0].summit.point.with(parameter.axis, dip.end === "upper" ? Infinity : -Infinity);
    const limit = parameter.read(beyond, frame);
    return [Math.min(lower, limit), Math.max(upper, limit)];
  }
}
