import type { Sample } from "../sample";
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
