import type { Sample } from "../sample";

/** Johnson's adjusted ranks. The failures tied at the sample's i-th distinct age have ranks first[i] + k·step[i]. */
export interface Ranks {
  readonly first: Float64Array;
  readonly step: Float64Array;
}

/** A plotting position is (rank − offset) / (units + 1 − 2·offset). */
export const POSITION_OFFSETS = { benard: 0.3, mean: 0, hazen: 0.5 } as const;
export type Positions = keyof typeof POSITION_OFFSETS;

export function positionOf(rank: number, units: number, positions: Positions): number {
  const offset = POSITION_OFFSETS[positions];
  return (rank - offset) / (units + 1 - 2 * offset);
}

/** For exact and suspended data. A failure comes before a suspension at the same age. */
export function adjustedRanks({ failures, suspensions, units }: Sample): Ranks {
  const first = new Float64Array(failures.size);
  const step = new Float64Array(failures.size);
  let [rank, remaining, suspended] = [0, units, 0];
  for (let index = 0; index < failures.size; index++) {
    while (suspended < suspensions.size && suspensions.time[suspended] < failures.time[index]) {
      remaining -= suspensions.count[suspended++];
    }
    step[index] = (units + 1 - rank) / (remaining + 1);
    first[index] = rank + step[index];
    rank += step[index] * failures.count[index];
    remaining -= failures.count[index];
  }
  return { first, step };
}
