import type { Point, Smooth } from "./jet";

/** One coordinate of a search, and how far it may go. */
export interface Axis {
  readonly lower: number;
  readonly upper: number;
  /** For a coordinate whose changes count in proportion to it: the size under which they count absolutely. */
  readonly smallest?: number;
  /** The longest step worth trying, in units of `sizeOn`. */
  readonly reach: number;
}

/** A set of axes, one bit each. */
export type AxisSet = number;

/** A function to maximise within a box. */
export interface Surface {
  readonly axes: readonly Axis[];
  readonly free: AxisSet;
  /** May move the coordinates that follow from the others. */
  readonly evaluate: Smooth;
  /** Sets the coordinates that follow from the others, without the cost of evaluating. */
  readonly settle: (point: Point) => void;
}

export function includes(set: AxisSet, axis: number): boolean {
  return ((set >> axis) & 1) === 1;
}

export function without(set: AxisSet, axis: number): AxisSet {
  return set & ~(1 << axis);
}

export function members(set: AxisSet): number[] {
  const axes: number[] = [];
  for (let axis = 0; set >> axis !== 0; axis++) if (includes(set, axis)) axes.push(axis);
  return axes;
}

/** What counts as a change of about one in a coordinate. */
export function sizeOn(axis: Axis, value: number): number {
  return axis.smallest === undefined ? 1 : Math.max(Math.abs(value), axis.smallest);
}

/** Those of `set` that sit on a bound which the direction points through. `offset` skips a jet's value. */
export function blocked(axes: readonly Axis[], set: AxisSet, point: Point, direction: number[], offset = 0): AxisSet {
  let found = 0;
  for (let axis = 0; axis < axes.length; axis++) {
    if (!includes(set, axis)) continue;
    const heading = direction[axis + offset];
    const outwards = heading < 0 ? point[axis] <= axes[axis].lower : heading > 0 && point[axis] >= axes[axis].upper;
    if (outwards) found |= 1 << axis;
  }
  return found;
}

/** The multiple of a step that meets the first bound. */
export function roomFor(axes: readonly Axis[], point: Point, step: Point): number {
  let room = Infinity;
  for (let axis = 0; axis < axes.length; axis++) {
    if (step[axis] === 0) continue;
    const bound = step[axis] < 0 ? axes[axis].lower : axes[axis].upper;
    room = Math.min(room, (bound - point[axis]) / step[axis]);
  }
  return room;
}

/** The multiple of a step to try first: all of it, unless that is out of reach or out of bounds. */
export function firstLength(axes: readonly Axis[], point: Point, step: Point): number {
  let length = Math.min(1, roomFor(axes, point, step));
  for (let axis = 0; axis < axes.length; axis++) {
    const reach = axes[axis].reach * sizeOn(axes[axis], point[axis]);
    if (Math.abs(step[axis]) * length > reach) length = reach / Math.abs(step[axis]);
  }
  return length;
}

/** Takes a step into `target`, landing exactly on a bound that it meets. */
export function advance(axes: readonly Axis[], point: Point, step: Point, length: number, target: Point): void {
  for (let axis = 0; axis < axes.length; axis++) {
    const change = length * step[axis];
    let value = point[axis] + change;
    if (change < 0 && value + change * 1e-12 <= axes[axis].lower) value = axes[axis].lower;
    if (change > 0 && value + change * 1e-12 >= axes[axis].upper) value = axes[axis].upper;
    target[axis] = value;
  }
}
