import { overlapOf, type BandedData } from "./band-factors";

/** Overlaps merge when they differ by less than an eighth or so. */
const STEPS_PER_LOG = 8;
const STEPS = 1024;

function stepOf(overlap: number): number {
  return Math.min(Math.max(Math.round(STEPS_PER_LOG * Math.log(overlap)) + STEPS / 2, 0), STEPS - 1);
}

/**
 * Replaces intervals that overlap the same bands by nearly the same amounts with their mean. Unlike a summary of the
 * whole sample, this moves no failure across the limit of a band, and its error is of second order in the overlaps.
 */
export function mergeIntervals(data: BandedData): BandedData {
  const { start, end, first, last, count } = data.intervals;
  const cells = new Map<number, { row: number; start: number; end: number; count: number }>();
  for (let row = 0; row < first.length; row++) {
    const bands = first[row] * data.limits.length + last[row];
    const key =
      (bands * STEPS + stepOf(overlapOf(data, row, first[row]))) * STEPS + stepOf(overlapOf(data, row, last[row]));
    let cell = cells.get(key);
    if (!cell) cells.set(key, (cell = { row, start: 0, end: 0, count: 0 }));
    cell.count += count[row];
    cell.start += (count[row] / cell.count) * (start[row] - cell.start);
    cell.end += (count[row] / cell.count) * (end[row] - cell.end);
  }
  const merged = [...cells.values()];
  return {
    ...data,
    intervals: {
      start: Float64Array.from(merged, (cell) => cell.start),
      end: Float64Array.from(merged, (cell) => cell.end),
      first: Uint8Array.from(merged, ({ row }) => first[row]),
      last: Uint8Array.from(merged, ({ row }) => last[row]),
      count: Float64Array.from(merged, (cell) => cell.count),
    },
  };
}
