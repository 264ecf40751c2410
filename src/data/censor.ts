import type { LifeData } from "../engine/life-data";

/**
 * The data as they would be had the test stopped at `time`. A failure at that very time is seen. A unit that failed in
 * an interval across it was last seen alive at the interval's start, and one that entered later was never seen.
 */
export function censorAt(data: LifeData, time: number): LifeData {
  const { entry } = data;
  const seen = (column: Float64Array): Float64Array => (entry ? column.filter((_, row) => entry[row] < time) : column);
  return {
    start: seen(data.start).map((start) => Math.min(start, time)),
    end: seen(data.end).map((end) => (end > time ? Infinity : end)),
    count: seen(data.count),
    ...(entry && { entry: seen(entry) }),
  };
}
