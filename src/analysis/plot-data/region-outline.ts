import type { Parameter } from "../../engine/modelling/model";
import type { Space } from "../../engine/search/space";
import { DRAWN, parameterQuantity, type LikelihoodSet, type Range } from "../../engine/inference/likelihood-set";
import type { Bound, Component } from "../../engine/inference/component";
import type { Profile } from "../../engine/inference/profile";
import { isInside, sweep, within, type SweepColumn, type Extent } from "./sweep";
import { positionOf, windowFor, type Window } from "./window";

export type OutlinePath = [x: number, y: number][];

export interface RegionOutline {
  readonly closed: boolean;
  readonly clipped: boolean;
  /** Broken where the contour leaves the windows. */
  readonly outline: OutlinePath[];
  /** Closed, and cut off at the windows. */
  readonly areas: OutlinePath[];
}

/** All in positions on the two windows. There is one contour for each set that was given. */
export interface Regions {
  readonly x: Window;
  readonly y: Window;
  readonly estimate: [x: number, y: number];
  readonly contours: RegionOutline[];
}

/** Holding the scanned parameter leaves one maximum in each column. Failing that, a plain coordinate is easiest held. */
function easeOfHolding(parameter: Parameter, { scannedAxis }: Space): number {
  if (parameter.axis === scannedAxis) return 2;
  return parameter.leansOn === 0 ? 1 : 0;
}

function isFinal(parameter: Parameter, { value }: Bound): boolean {
  return Number.isFinite(value) || (value < 0 && parameter.range === "non-negative");
}

/** The runs of a ring of points that are drawn, a gap in it being `undefined`. */
function unbroken(ring: readonly (OutlinePath[number] | undefined)[]): OutlinePath[] {
  const gap = ring.indexOf(undefined);
  if (gap < 0) return [[...ring, ring[0]] as OutlinePath];
  const paths: OutlinePath[] = [[]];
  for (const point of [...ring.slice(gap), ...ring.slice(0, gap)]) {
    if (point) paths[paths.length - 1].push(point);
    else paths.push([]);
  }
  return paths.filter((path) => path.length > 1);
}

/** Whether a point is inside the outline that some columns make. */
function covers(columns: readonly SweepColumn[], at: number, height: number): boolean {
  const next = columns.findIndex((column) => column.at > at);
  if (next < 1) return false;
  const [left, right] = [columns[next - 1], columns[next]];
  const share = (at - left.at) / (right.at - left.at);
  const between = (side: "low" | "high"): number => left[side] * (1 - share) + right[side] * share;
  return height > between("low") && height < between("high");
}

/** Separate components can overlap once a third parameter is profiled out, so `rivals` hide what they cover. */
function contourOf(
  component: Component,
  extent: Extent,
  columns: readonly SweepColumn[],
  rivals: readonly SweepColumn[][],
  held: Window,
  other: Window,
): RegionOutline {
  const { dips } = component;
  const chain = (side: "low" | "high"): (OutlinePath[number] | undefined)[] =>
    columns.map((column) =>
      isInside(other, column[side]) && !rivals.some((rival) => covers(rival, column.at, column[side]))
        ? [column.at, column[side]]
        : undefined,
    );
  const [startGap, endGap] = extent.held.map(({ value, point }) => {
    const runsOn =
      !isInside(held, positionOf(held, value)) ||
      dips.some(({ axis, at }) => held.parameter.axis === axis && point[axis] === at);
    return runsOn ? [undefined] : [];
  });
  const ring = [...startGap, ...chain("low"), ...endGap, ...chain("high").reverse()];
  const edge = (side: "low" | "high"): OutlinePath => columns.map((column) => [column.at, within(other, column[side])]);
  const bounded =
    extent.held.every((bound) => isFinal(held.parameter, bound)) &&
    extent.other.every((bound) => isFinal(other.parameter, bound));
  const closed = bounded && !component.reachesDip && !component.reachesEndOfScan;
  if (columns.length < 2) return { closed, clipped: true, outline: [], areas: [] };
  const clipped =
    !closed ||
    startGap.length + endGap.length > 0 ||
    columns.some(({ low, high }) => !isInside(other, low) || !isInside(other, high));
  const area = [...edge("low"), ...edge("high").reverse()];
  return { closed, clipped, outline: unbroken(ring), areas: [[...area, area[0]]] };
}

function rangeOver(bounds: readonly (readonly [Bound, Bound])[]): Range {
  return [Math.min(...bounds.map(([lower]) => lower.value)), Math.max(...bounds.map(([, upper]) => upper.value))];
}

/** Outlines likelihood sets in two parameters, on windows that hold all of `sets[main]`, or else of every set, if closed. */
export function outlineRegions(
  profile: Profile,
  sets: readonly LikelihoodSet[],
  main: number | undefined,
  [x, y]: readonly [Parameter, Parameter],
): Regions {
  const { space, sample } = sets[0].landscape;
  const upright = easeOfHolding(x, space) >= easeOfHolding(y, space);
  const pair = upright ? { held: x, other: y } : { held: y, other: x };

  const boundsOf = (component: Component, parameter: Parameter): [Bound, Bound] => {
    const quantity = parameterQuantity(parameter, space.frame);
    return [component.bound(quantity, -1, DRAWN / 100), component.bound(quantity, 1, DRAWN / 100)];
  };
  const extents = sets.map(({ components }) =>
    components.map((component): Extent => ({
      held: boundsOf(component, pair.held),
      other: boundsOf(component, pair.other),
    })),
  );
  const estimateOf = (parameter: Parameter): number => parameter.read(profile.peak.point, space.frame);
  const [held, other] = (["held", "other"] as const).map((role) => {
    const ranges = extents.map((components) => rangeOver(components.map((extent) => extent[role])));
    return windowFor(
      pair[role],
      estimateOf(pair[role]),
      ranges.filter(([lower, upper]) => lower <= upper),
      main === undefined
        ? [Math.min(...ranges.map(([lower]) => lower)), Math.max(...ranges.map(([, upper]) => upper))]
        : ranges[main],
    );
  });

  const turned = (paths: OutlinePath[]): OutlinePath[] =>
    upright ? paths : paths.map((path) => path.map(([at, up]) => [up, at]));
  const contours = sets.map(({ components }, level): RegionOutline => {
    const swept = components.map((component, index) => sweep(component, sample, extents[level][index], held, other));
    const parts = components.map((component, index) =>
      contourOf(component, extents[level][index], swept[index], swept.toSpliced(index, 1), held, other),
    );
    return {
      closed: parts.every(({ closed }) => closed),
      clipped: parts.some(({ clipped }) => clipped),
      outline: turned(parts.flatMap(({ outline }) => outline)),
      areas: turned(parts.flatMap(({ areas }) => areas)),
    };
  });
  const [xWindow, yWindow] = upright ? [held, other] : [other, held];
  const estimate: Regions["estimate"] = [positionOf(xWindow, estimateOf(x)), positionOf(yWindow, estimateOf(y))];
  return { x: xWindow, y: yWindow, estimate, contours };
}
