import type { LifeData } from "../engine/life-data";

/** Whether a row says anything of the time before the test stopped. */
export const isSeenBy = ({ start, end, entry }: LifeData, time: number, row: number): boolean =>
  end[row] <= time || Math.min(start[row], time) > (entry?.[row] ?? 0);

/**
 * The data as they would be had the test stopped at `time`. A failure at that very time is seen. A unit that failed in
 * an interval across it was last seen alive at the interval's start. One that was not seen to age by then is dropped.
 */
export function censorAt(data: LifeData, time: number): LifeData {
  const { start, end, entry } = data;
  const seen = (column: Float64Array): Float64Array => column.filter((_, row) => isSeenBy(data, time, row));
  return {
    start: seen(start).map((age) => Math.min(age, time)),
    end: seen(end).map((age) => (age > time ? Infinity : age)),
    count: seen(data.count),
    ...(entry && { entry: seen(entry) }),
  };
}

/** The number of units of which it is not known whether they failed before `time` or after. */
export function unitsAcross({ start, end, count }: LifeData, time: number): number {
  return count.reduce(
    (sum, units, row) => (start[row] < time && time < end[row] && end[row] < Infinity ? sum + units : sum),
    0,
  );
}
