import { logMiddle } from "../modelling/failure-moments";
import type { Guess } from "../modelling/search-plan";
import type { CountedAges, Sample } from "../sample";
import { quickExp } from "../numeric/quick";

function sumOfPowers({ size, logTime, count }: CountedAges, power: number): number {
  let sum = 0;
  for (let index = 0; index < size; index++) sum += count[index] * quickExp(power * logTime[index]);
  return sum;
}

/** A Weibull slope from the spread of the failures' log ages, and the level that makes the failures expected. */
export function guessFrom({ failures, suspensions, intervals, failureCount }: Sample, needsLevel: boolean): Guess {
  let weight = 0;
  let first = 0;
  let second = 0;
  for (let index = 0; index < failures.size + intervals.size; index++) {
    const row = index - failures.size;
    const count = row < 0 ? failures.count[index] : intervals.count[row];
    const logAge = row < 0 ? failures.logTime[index] : logMiddle(intervals, row);
    weight += count;
    first += count * logAge;
    second += count * logAge * logAge;
  }
  const mean = first / weight;
  const spread = Math.sqrt(Math.max(second / weight - mean * mean, 0));
  // Survivors far beyond the failures mean a shallow slope, however close together the failures are.
  const slope = Math.min(Math.PI / Math.sqrt(6) / spread, 5 / Math.abs(mean));

  const levelAt = (power: number): number => {
    let exposed = sumOfPowers(failures, power) + sumOfPowers(suspensions, power);
    for (let row = 0; row < intervals.size; row++) {
      exposed += intervals.count[row] * quickExp(power * Math.min(logMiddle(intervals, row), 0));
    }
    return Math.log(Math.max(failureCount, 1) / exposed);
  };
  return { slope: Number.isFinite(slope) ? slope : 1, levelAt: needsLevel ? levelAt : () => 0 };
}
