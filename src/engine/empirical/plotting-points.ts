import { countBelow, type Sample } from "../sample";
import type { Empirical } from "./kaplan-meier";
import { adjustedRanks, positionOf, type Positions } from "./ranks";

export interface PlottingPoint {
  readonly time: number;
  readonly position: number;
}

const MOST_POINTS = 400;

/** Which of `count` things in order to draw: all of a few, or else those in both tails and a sample between. */
export function thinned(count: number): number[] {
  const widest = Math.max(1, Math.ceil((2 * count) / MOST_POINTS));
  const kept: number[] = [];
  for (let index = 0; index < count;) {
    kept.push(index);
    const fromEnd = Math.min(index, count - 1 - index);
    index += count <= MOST_POINTS ? 1 : Math.max(1, Math.min(widest, Math.floor(fromEnd / 10)));
  }
  return kept;
}

/** The exact failures at their plotting positions, tied ones at successive ranks. */
export function plottingPoints(sample: Sample, positions: Positions): PlottingPoint[] {
  const { failures, frame, units, failureCount } = sample;
  const { first, step } = adjustedRanks(sample);
  let [index, before] = [0, 0];
  return thinned(failureCount).map((failure) => {
    while (failure >= before + failures.count[index]) before += failures.count[index++];
    const rank = first[index] + (failure - before) * step[index];
    return { time: failures.time[index] * frame.reference, position: positionOf(rank, units, positions) };
  });
}

/**
 * For data that have no ranks. An exact failure is drawn halfway up its step. Failures in intervals are drawn at the
 * top of theirs, since the share failed by an inspection is known.
 */
export function empiricalPoints({ ages, failed }: Empirical, { failures, frame }: Sample): PlottingPoint[] {
  return thinned(ages.size).flatMap((index) => {
    const [below, time] = [failed[index - 1] ?? 0, ages.time[index]];
    const isExact = failures.time[countBelow(failures, time)] === time;
    const position = isExact ? (below + failed[index]) / 2 : failed[index];
    return ages.count[index] > 1e-3 && position < 1 - 1e-9 ? { time: time * frame.reference, position } : [];
  });
}
