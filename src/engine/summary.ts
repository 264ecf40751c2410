// A few hundred weighted ages that stand in for a large sample. Each run of neighbours becomes two points with the
// run's first three moments in log age, so a log-likelihood changes by far less than its sampling error.
import { countedAges, endOf, intervalsOf, startOf, totalOf } from "./sample";
import type { CountedAges, Intervals, Sample } from "./sample";

const LARGEST_UNSUMMARISED = 400;

/**
 * The index at which each run begins, then the size. Runs are short at both ends, where a threshold or a steep
 * term looks at single ages, and are limited in both length and width between.
 */
export function runsOf({ size, logTime }: Pick<CountedAges, "size" | "logTime">, divisions: number): number[] {
  const widest = (logTime[size - 1] - logTime[0]) / divisions;
  const starts = [0];
  for (let from = 0; from < size;) {
    const longest = Math.min(size / divisions, from / 4, (size - from) / 5);
    let to = from + 1;
    while (to < size && to - from + 1 <= longest && logTime[to] - logTime[from] <= widest) to++;
    starts.push(to);
    from = to;
  }
  return starts;
}

export function isLarge(size: number): boolean {
  return size > LARGEST_UNSUMMARISED;
}

function summariseAges(ages: CountedAges): CountedAges {
  if (!isLarge(ages.size)) return ages;
  const { time, logTime, count } = ages;
  const times: number[] = [];
  const counts: number[] = [];
  const starts = runsOf(ages, 6 * Math.min(totalOf(ages), 1e8) ** 0.25);
  for (let run = 1; run < starts.length; run++) {
    const [from, to] = [starts[run - 1], starts[run]];
    let total = 0;
    let mean = 0;
    let variance = 0;
    let third = 0;
    for (let index = from; index < to; index++) {
      total += count[index];
      mean += (count[index] / total) * (logTime[index] - mean);
    }
    for (let index = from; index < to; index++) {
      const offset = logTime[index] - mean;
      variance += (count[index] / total) * offset * offset;
      third += (count[index] / total) * offset * offset * offset;
    }
    if (to - from <= 2 || variance === 0) {
      for (let index = from; index < to; index++) {
        times.push(time[index]);
        counts.push(count[index]);
      }
      continue;
    }
    const shift = third / variance / 2;
    const spread = Math.sqrt(variance + shift * shift);
    times.push(Math.exp(mean + shift - spread), Math.exp(mean + shift + spread));
    counts.push((total * (1 + shift / spread)) / 2, (total * (1 - shift / spread)) / 2);
  }
  return countedAges(times, counts);
}

/** Weighted sums over a cell of intervals, in the logarithms of the end and of the width over the start. */
type Moments = [total: number, end: number, width: number, endEnd: number, endWidth: number, widthWidth: number];

/** Each cell of similar intervals becomes four that share its means and covariance. */
function summariseIntervals(intervals: Intervals): Intervals {
  if (!isLarge(intervals.size)) return intervals;
  const starts = runsOf(intervals.edges, 40);
  const runOf = new Int32Array(intervals.edges.size);
  starts.slice(1).forEach((to, run) => runOf.fill(run, starts[run], to));

  const cells = new Map<number, { fromZero: boolean; origin: number; moments: Moments }>();
  for (let index = 0; index < intervals.size; index++) {
    const fromZero = intervals.start[index] < 0;
    const logEnd = intervals.edges.logTime[intervals.end[index]];
    const width = fromZero ? 0 : Math.log(endOf(intervals, index) / startOf(intervals, index) - 1);
    const key = runOf[intervals.end[index]] * 4096 + (fromZero ? 2047 : Math.round(2 * width));
    const cell = cells.get(key) ?? { fromZero, origin: logEnd, moments: [0, 0, 0, 0, 0, 0] };
    cells.set(key, cell);
    const end = logEnd - cell.origin;
    [1, end, width, end * end, end * width, width * width].forEach((term, slot) => {
      cell.moments[slot] += intervals.count[index] * term;
    });
  }

  const rows: [number[], number[], number[]] = [[], [], []];
  for (const { fromZero, origin, moments } of cells.values()) {
    const [, end, width, endEnd, endWidth, widthWidth] = moments.map((moment) => moment / moments[0]);
    const endSpread = Math.sqrt(Math.max(endEnd - end * end, 0));
    const shared = endSpread > 1e-12 ? (endWidth - end * width) / endSpread : 0;
    const ownVariance = widthWidth - width * width - shared * shared;
    const own = ownVariance > 1e-12 ? Math.sqrt(ownVariance) : 0;
    for (const endSide of [-1, 1]) {
      for (const widthSide of [-1, 1]) {
        const age = Math.exp(origin + end + endSide * endSpread);
        rows[0].push(fromZero ? 0 : age / (1 + Math.exp(width + endSide * shared + widthSide * own)));
        rows[1].push(age);
        rows[2].push(moments[0] / 4);
      }
    }
  }
  const summary = intervalsOf(...rows);
  return summary.edges.size < intervals.edges.size ? summary : intervals;
}

const summaries = new WeakMap<Sample, Sample>();

/** The sample itself when it is small. */
export function summarise(sample: Sample): Sample {
  const { failures, suspensions, entries, intervals } = sample;
  if (!isLarge(Math.max(failures.size, suspensions.size, entries.size, intervals.size))) return sample;
  const summary = summaries.get(sample) ?? {
    ...sample,
    failures: summariseAges(failures),
    suspensions: summariseAges(suspensions),
    entries: summariseAges(entries),
    intervals: summariseIntervals(intervals),
  };
  summaries.set(sample, summary);
  return summary;
}
