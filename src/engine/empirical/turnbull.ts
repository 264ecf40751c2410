// Turnbull's estimate, by self-consistency: share each interval's failures among the ages where they could have
// happened, take the Kaplan–Meier estimate of the result, and repeat. Entry ages come in through its risk sets.
import { countBelow, countedAges, endOf, NO_INTERVALS, startOf, type Sample } from "../sample";
import { summarise } from "../summary";
import { kaplanMeier, type Empirical } from "./kaplan-meier";

const TOLERANCE = 1e-9;
const MOST_ROUNDS = 10_000;
/** Rounds times rows. Overlapping intervals converge slowly, and long before the end a plot no longer changes. */
const MOST_WORK = 2e7;

/** The upper ends of the innermost intervals: only they can hold any probability. */
function supportOf({ failures, suspensions, entries, intervals }: Sample): number[] {
  const rows = Array.from({ length: intervals.size }, (_, index) => index);
  const lowerEnds = Float64Array.from([...rows.map((row) => startOf(intervals, row)), ...suspensions.time]).sort();
  const lower = { size: lowerEnds.length, time: lowerEnds };
  const exact = new Set(failures.time);
  const upperEnds = Float64Array.from(
    new Set([...exact, ...rows.map((row) => endOf(intervals, row)), ...entries.time]),
  ).sort();
  return [...upperEnds].filter(
    (end, index) => exact.has(end) || countBelow(lower, end) > countBelow(lower, upperEnds[index - 1] ?? 0),
  );
}

export function turnbull(whole: Sample): Empirical {
  const sample = summarise(whole);
  const { failures, intervals } = sample;
  const time = supportOf(sample);
  const support = countedAges(time, new Float64Array(time.length));
  const upTo = (age: number): number => countBelow(support, age) + Number(time[countBelow(support, age)] === age);
  const first = Int32Array.from({ length: intervals.size }, (_, row) => upTo(startOf(intervals, row)));
  const beyond = Int32Array.from({ length: intervals.size }, (_, row) => upTo(endOf(intervals, row)));
  const exact = new Float64Array(time.length);
  failures.time.forEach((age, index) => (exact[countBelow(support, age)] += failures.count[index]));

  const completed = { ...sample, failures: support, intervals: NO_INTERVALS };
  // The share failed before each age of the support, and after the last.
  const before = Float64Array.from({ length: time.length + 1 }, (_, index) => index / (time.length + 1));
  const steps = new Float64Array(time.length + 1);
  for (let round = 0; ; round++) {
    steps.fill(0);
    support.count.set(exact);
    for (let row = 0; row < intervals.size; row++) {
      const chance = before[beyond[row]] - before[first[row]];
      if (chance > 1e-12) {
        steps[first[row]] += intervals.count[row] / chance;
        steps[beyond[row]] -= intervals.count[row] / chance;
      } else support.count[beyond[row] - 1] += intervals.count[row];
    }
    for (let index = 0, weight = 0; index < time.length; index++) {
      support.count[index] += Math.max((weight += steps[index]), 0) * (before[index + 1] - before[index]);
    }
    const estimate = kaplanMeier(completed);
    const change = estimate.failed.reduce(
      (most, share, index) => Math.max(most, Math.abs(share - before[index + 1])),
      0,
    );
    const spent = round >= Math.min(MOST_ROUNDS, MOST_WORK / (time.length + intervals.size));
    if (change < TOLERANCE * estimate.failed[time.length - 1] || spent) return { ...estimate, complete: false };
    before.set(estimate.failed, 1);
  }
}
