import { evenlySpaced } from "../numeric/line-search";
import { countBelow, endOf, startOf, type Sample } from "../sample";

/** A bin's upper edge, as a scaled age, and the failures in it. */
export interface Bin {
  readonly edge: number;
  readonly failures: number;
}

/** Scaling and the steps of `from:to:step` both round, and a failure on an edge must stay in the bin below it. */
const ROUNDING = 1e-12;

function defaultEdges({ failures, intervals, units }: Sample): number[] {
  if (intervals.size > 0) return [0, ...intervals.edges.time.subarray(0, intervals.edges.size)];
  const bins = Math.min(Math.max(Math.round(2 * Math.sqrt(units)), 10), 20);
  return evenlySpaced(failures.time[0], failures.time[failures.size - 1], bins + 1);
}

/**
 * Counts the failures in bins, between edges in the user's unit or else ones that suit the data. Failures below the
 * first edge go in the first bin, and those above the last in none. Gives nothing if an interval spans two bins.
 */
export function groupFailures(sample: Sample, givenEdges?: readonly number[]): Bin[] | undefined {
  const { failures, intervals, frame } = sample;
  const upper = (givenEdges?.map((edge) => edge / frame.reference) ?? defaultEdges(sample)).slice(1);
  const edges = { size: upper.length, time: Float64Array.from(upper) };
  const counts = new Float64Array(upper.length + 1);
  for (let index = 0; index < failures.size; index++) {
    counts[countBelow(edges, failures.time[index] * (1 - ROUNDING))] += failures.count[index];
  }
  for (let index = 0; index < intervals.size; index++) {
    const bin = countBelow(edges, endOf(intervals, index) * (1 - ROUNDING));
    if (countBelow(edges, startOf(intervals, index) * (1 + ROUNDING)) !== bin) return undefined;
    counts[bin] += intervals.count[index];
  }
  return upper.map((edge, bin) => ({ edge, failures: counts[bin] }));
}
