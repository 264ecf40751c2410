// Rough Weibulls for runs of the failures, to start searches from.
import type { Intervals, Sample } from "../sample";

export interface WeightedAge {
  readonly logAge: number;
  readonly count: number;
}

/** The middle of an interval in log age. One that starts at zero is taken from half of its end. */
export function logMiddle({ start, end, edges: { logTime } }: Intervals, row: number): number {
  return start[row] < 0 ? logTime[end[row]] - Math.LN2 : (logTime[start[row]] + logTime[end[row]]) / 2;
}

/** The distinct failure times and intervals, in rising order. */
export function failureAges({ failures, intervals }: Sample): WeightedAge[] {
  return [
    ...Array.from({ length: failures.size }, (_, row) => ({
      logAge: failures.logTime[row],
      count: failures.count[row],
    })),
    ...Array.from({ length: intervals.size }, (_, row) => ({
      logAge: logMiddle(intervals, row),
      count: intervals.count[row],
    })),
  ].sort((early, late) => early.logAge - late.logAge);
}

export const countOf = (ages: readonly WeightedAge[]): number => ages.reduce((sum, { count }) => sum + count, 0);

/** By the moments of ln t: shape = π/(√6·sd), and ln scale = mean + 0.45·sd. The level is ln H at the reference age. */
export function weibullThrough(ages: readonly WeightedAge[]): [level: number, shape: number] {
  const meanOf = (value: (logAge: number) => number): number =>
    ages.reduce((sum, { logAge, count }) => sum + count * value(logAge), 0) / countOf(ages);
  const mean = meanOf((logAge) => logAge);
  const spread = Math.sqrt(meanOf((logAge) => (logAge - mean) ** 2)) || 0.1;
  const shape = Math.PI / Math.sqrt(6) / spread;
  return [-shape * (mean + 0.45 * spread), shape];
}
