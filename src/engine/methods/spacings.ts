// mps: the product of spacings is the likelihood of another sample. It has one failure between each pair of
// neighbouring failures, one unit that outlives the last, the ties as exact failures, and the same suspensions.
import { countBelow, countedAges, NO_AGES, type CountedAges, type Sample } from "../sample";
import { isLarge, runsOf, summarise } from "../summary";
import { likelihood } from "./likelihood";
import type { Method } from "./method";
import { optimise } from "./optimise";

/** A spacing this narrow, beside the spread of the failures, is the density times its width but for rounding. */
const NARROW = 1e-7;

function withOneMore(ages: CountedAges, time: number): CountedAges {
  const at = countBelow(ages, time);
  const inserted = (column: Float64Array, value: number): Float64Array => {
    const longer = new Float64Array(ages.size + 1);
    longer.set(column.subarray(0, at));
    longer[at] = value;
    longer.set(column.subarray(at, ages.size), at + 1);
    return longer;
  };
  return {
    size: ages.size + 1,
    time: inserted(ages.time, time),
    logTime: inserted(ages.logTime, Math.log(time)),
    count: inserted(ages.count, 1),
  };
}

/** `runStarts` merges each run of failures into one wide spacing, for a rough stand-in. */
function spacingsOf(sample: Sample, suspensions: CountedAges, runStarts?: readonly number[]): Sample {
  const { size, time, logTime, count } = sample.failures;
  const runs = runStarts ? runStarts.length - 1 : size;
  const narrow = NARROW * (logTime[size - 1] - logTime[0]);
  const lastOf = (column: Float64Array): Float64Array =>
    runStarts ? Float64Array.from(runStarts.slice(1), (next) => column[next - 1]) : column;
  const edges = { size: runs, time: lastOf(time), logTime: lastOf(logTime) };
  const [start, end, spanned] = [new Int32Array(runs), new Int32Array(runs), new Float64Array(runs)];
  const tied: [number[], number[]] = [[], []];
  let spacings = 0;
  for (let run = 0; run < runs; run++) {
    const first = runStarts ? runStarts[run] : run;
    const last = runStarts ? runStarts[run + 1] - 1 : run;
    let failures = 0;
    for (let index = first; index <= last; index++) failures += count[index];
    let between = first === last ? 1 : failures;
    if (first > 0 && logTime[last] - logTime[first - 1] < narrow) between = 0;

    if (between > 0) {
      start[spacings] = run - 1;
      end[spacings] = run;
      spanned[spacings++] = between;
    }
    if (failures > between) {
      tied[0].push(time[last]);
      tied[1].push(failures - between);
    }
  }
  return {
    ...sample,
    failures: tied[0].length > 0 ? countedAges(...tied) : NO_AGES,
    suspensions: withOneMore(suspensions, time[size - 1]),
    intervals: { size: spacings, edges, start, end, count: spanned },
  };
}

export const productOfSpacings: Method = {
  name: "mps",
  title: "Maximum product of spacings",
  takes: ["suspensions"],
  holds: true,
  estimate(model, sample, settings) {
    const { failures, suspensions } = sample;
    if (failures.size === 0) return optimise(model, sample, settings, likelihood(model.curves, sample));
    const whole = likelihood(model.curves, spacingsOf(sample, suspensions));
    if (!isLarge(Math.max(failures.size, suspensions.size))) return optimise(model, sample, settings, whole);
    const runStarts = isLarge(failures.size) ? runsOf(failures, 300) : undefined;
    const rough = likelihood(model.curves, spacingsOf(sample, summarise(sample).suspensions, runStarts));
    return optimise(model, sample, settings, { ...whole, rough });
  },
};
