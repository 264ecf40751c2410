// Outlines one component of a likelihood set in two parameters, by holding the first at a series of values and finding
// the second's range at each. Unlike a grid, this follows a thin curved ridge, and every point is on the contour.
import type { Point } from "../../engine/numeric/jet";
import { evenlySpaced } from "../../engine/numeric/line-search";
import type { Sample } from "../../engine/sample";
import { DRAWN, LikelihoodSet, parameterQuantity } from "../../engine/inference/likelihood-set";
import type { Bound, Component } from "../../engine/inference/component";
import { sliceOf } from "../../engine/inference/slice";
import { carriedAt, positionOf, type Window } from "./window";

/** Positions on the two windows. `low` and `high` may lie outside theirs, and be infinite. */
export interface SweepColumn {
  readonly at: number;
  readonly low: number;
  readonly high: number;
  readonly centre: Point;
}

/** A component's least and greatest values of the held parameter and of the other one. */
export interface Extent {
  readonly held: readonly [Bound, Bound];
  readonly other: readonly [Bound, Bound];
}

const FIRST_COLUMNS = 7;
const DEEPEST = 6;
/** Shares of the window: how far the outline may sag from a chord, and how near it gets to a side that it leaves by. */
const SAG = 0.007;
const EXIT_GAP = 0.012;

export function within(window: Window, position: number): number {
  return Math.min(window.to, Math.max(window.from, position));
}

export function isInside(window: Window, position: number): boolean {
  const margin = 1e-3 * (window.to - window.from);
  return position >= window.from - margin && position <= window.to + margin;
}

function needsMore(held: Window, other: Window, left: SweepColumn, middle: SweepColumn, right: SweepColumn): boolean {
  const across = (column: SweepColumn): number => (column.at - left.at) / (held.to - held.from);
  return (["low", "high"] as const).some((chain) => {
    const up = (column: SweepColumn): number =>
      (within(other, column[chain]) - within(other, left[chain])) / (other.to - other.from);
    const chord = Math.hypot(across(right), up(right));
    if (isInside(other, left[chain]) !== isInside(other, right[chain])) return chord > EXIT_GAP;
    return Math.abs(across(right) * up(middle) - up(right) * across(middle)) > SAG * chord;
  });
}

export function sweep(
  component: Component,
  sample: Sample,
  extent: Extent,
  held: Window,
  other: Window,
): SweepColumn[] {
  const { space, objective, floor, dips } = component;
  const [heldQuantity, otherQuantity] = [held, other].map(({ parameter }) => parameterQuantity(parameter, space.frame));
  const jet = component.summit.jet.slice();
  const read = (point: Point): [number, number] => {
    heldQuantity(point, jet);
    const at = positionOf(held, jet[0]);
    otherQuantity(point, jet);
    return [at, positionOf(other, jet[0])];
  };

  const columnAt = (at: number, near: Point): SweepColumn | undefined => {
    const slice = sliceOf({ space, objective, sample }, held.parameter, carriedAt(held, at), near);
    const set = new LikelihoodSet(slice, floor, dips);
    if (set.components.length === 0) return undefined;
    const range = slice.scanned.length > 0 ? set.carriedRange(other.parameter, DRAWN) : set.range(otherQuantity, DRAWN);
    const [low, high] = range.map((carried) => positionOf(other, carried));
    return { at, low, high, centre: set.components[0].summit.point };
  };
  /** A column with some height, where a boundary or the window cuts the component, or else the tip at which it ends. */
  const endAt = ({ value, point }: Bound): SweepColumn | undefined => {
    const position = positionOf(held, value);
    const tip = { at: position, low: read(point)[1], high: read(point)[1], centre: point };
    if (isInside(held, position)) return columnAt(position, point) ?? tip;
    const at = within(held, position);
    return columnAt(at, nearestSeed(at));
  };
  const nearestSeed = (at: number): Point => {
    const distances = component.seeds.map(({ point }) => Math.abs(read(point)[0] - at) || 0);
    return component.seeds[distances.indexOf(Math.min(...distances))].point;
  };

  const [from, to] = extent.held.map(({ value }) => within(held, positionOf(held, value)));
  if (!(from < to)) return [];
  // Columns crowd towards the ends, where a rounded outline turns fastest.
  const positionAt = (turn: number): number => from + ((to - from) * (1 - Math.cos(turn))) / 2;
  const turns = evenlySpaced(0, Math.PI, FIRST_COLUMNS);
  const first = turns.map((turn, index) => {
    if (index === 0 || index === turns.length - 1) return endAt(extent.held[index === 0 ? 0 : 1]);
    return columnAt(positionAt(turn), nearestSeed(positionAt(turn)));
  });

  const columns = [...first];
  const refine = (start: number, end: number, left?: SweepColumn, right?: SweepColumn, depth = 0): void => {
    const neighbour = (start > Math.PI / 2 ? left : right) ?? left ?? right;
    if (!neighbour || depth > DEEPEST) return;
    const turn = (start + end) / 2;
    const middle = columnAt(positionAt(turn), neighbour.centre);
    columns.push(middle);
    if (left && right && middle && !needsMore(held, other, left, middle, right)) return;
    refine(start, turn, left, middle, depth + 1);
    refine(turn, end, middle, right, depth + 1);
  };
  for (let index = 1; index < turns.length; index++)
    refine(turns[index - 1], turns[index], first[index - 1], first[index]);

  for (const { point } of extent.other) {
    const [at] = read(point);
    if (at > from && at < to) columns.push(columnAt(at, point));
  }
  return columns.filter((column) => column !== undefined).sort((left, right) => left.at - right.at);
}
