import type { LifeData } from "./life-data";
import { logarithms } from "./numeric/columns";

/** Distinct ages in rising order, divided by the reference age. The arrays may be longer than `size`. */
export interface Ages {
  readonly size: number;
  readonly time: Float64Array;
  readonly logTime: Float64Array;
}

export interface CountedAges extends Ages {
  readonly count: Float64Array;
}

/** Failures known only to lie between two of `edges`, by index. A start of -1 is time zero. */
export interface Intervals {
  readonly size: number;
  readonly edges: Ages;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly count: Float64Array;
}

/** The ages that give a model's working coordinates their meaning. */
export interface Frame {
  /** The greatest age that a unit is known to have reached. Dividing by it keeps powers of age within a double. */
  readonly reference: number;
  readonly logReference: number;
  /** The scaled age by which a unit is known to have failed. */
  readonly firstFailure: number;
  /** Under stress, for each effect: its provisional value, the spread of its covariate, and that at use once standardised. */
  readonly stress?: Readonly<Record<"effects" | "spread" | "use", readonly number[]>>;
}

/** Life data made ready for fitting: sorted, with ties merged and logarithms taken once. */
export interface Sample {
  readonly frame: Frame;
  readonly failures: CountedAges;
  readonly suspensions: CountedAges;
  readonly entries: CountedAges;
  readonly intervals: Intervals;
  readonly units: number;
  /** Exact failures and those in intervals. */
  readonly failureCount: number;
}

export const NO_AGES = countedAges([], []);
export const NO_INTERVALS = intervalsOf([], [], []);

export function countedAges(time: ArrayLike<number>, count: ArrayLike<number>): CountedAges {
  const ages = new Float64Array(time);
  return { size: ages.length, time: ages, logTime: logarithms(ages), count: new Float64Array(count) };
}

export function totalOf({ size, count }: Pick<CountedAges, "size" | "count">): number {
  let total = 0;
  for (let index = 0; index < size; index++) total += count[index];
  return total;
}

/** How many of the ages are below a time. */
export function countBelow({ size, time }: Pick<Ages, "size" | "time">, limit: number): number {
  let low = 0;
  let high = size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (time[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sorts the ages that are above zero, and merges ties. Without `counts`, each counts once. */
function gather(ages: Float64Array, counts?: ArrayLike<number>): CountedAges {
  let size = 0;
  const time = new Float64Array(ages.length);
  // Every row counts once at first; only the few with another count need to be looked up.
  const weighted: number[] = [];
  for (let row = 0; row < ages.length; row++) {
    if (!(ages[row] > 0)) continue;
    time[size++] = ages[row];
    if (counts && counts[row] !== 1) weighted.push(row);
  }
  time.subarray(0, size).sort();
  const count = new Float64Array(size);
  const found = { size: mergeTies(time, count), time };
  for (const row of weighted) count[countBelow(found, ages[row])] += (counts?.[row] ?? 1) - 1;
  return countedAges(time.subarray(0, found.size), count.subarray(0, found.size));
}

/** Moves the distinct ages to the front, counts each, and says how many there are. */
function mergeTies(sorted: Float64Array, count: Float64Array): number {
  let distinct = 0;
  for (let index = 0; index < count.length; index++) {
    if (distinct === 0 || sorted[index] !== sorted[distinct - 1]) sorted[distinct++] = sorted[index];
    count[distinct - 1]++;
  }
  return distinct;
}

/** Intervals between scaled ages, with repeats merged. */
export function intervalsOf(starts: readonly number[], ends: readonly number[], counts: readonly number[]): Intervals {
  const edges = gather(new Float64Array(starts.concat(ends)));
  const width = edges.size + 1;
  const keyOf = (row: number): number =>
    (starts[row] > 0 ? countBelow(edges, starts[row]) + 1 : 0) * width + countBelow(edges, ends[row]) + 1;
  const keys = Float64Array.from(starts, (_, row) => keyOf(row));
  const pairs = gather(keys, counts);
  const start = Int32Array.from(pairs.time, (key) => Math.floor(key / width) - 1);
  const end = Int32Array.from(pairs.time, (key) => (key % width) - 1);
  return { size: pairs.size, edges, start, end, count: pairs.count };
}

/** The scaled age at which an interval starts. */
export function startOf(intervals: Intervals, index: number): number {
  return intervals.start[index] < 0 ? 0 : intervals.edges.time[intervals.start[index]];
}

export function endOf(intervals: Intervals, index: number): number {
  return intervals.edges.time[intervals.end[index]];
}

export function frameOf(reference: number, firstFailure = reference): Frame {
  return { reference, logReference: Math.log(reference), firstFailure: firstFailure / reference };
}

export function frameFor({ start, end, count }: LifeData): Frame {
  let oldest = 0;
  let firstFailure = Infinity;
  for (let row = 0; row < count.length; row++) {
    if (count[row] === 0) continue;
    oldest = Math.max(oldest, start[row]);
    firstFailure = Math.min(firstFailure, end[row]);
  }
  const reference = oldest || (firstFailure < Infinity ? firstFailure : 1);
  return frameOf(reference, firstFailure < Infinity ? firstFailure : reference);
}

type Unsorted = Omit<Sample, "failures" | "suspensions"> & Record<"failures" | "suspensions", Float64Array>;

function byKind(data: LifeData): Unsorted {
  const { start, end, count, entry } = data;
  const frame = frameFor(data);
  const { reference } = frame;
  // A row of another kind keeps the age 0, which is not gathered.
  const [failures, suspensions] = [0, 1].map(() => new Float64Array(count.length));
  const between: [number[], number[], number[]] = [[], [], []];
  let units = 0;
  let failureCount = 0;
  for (let row = 0; row < count.length; row++) {
    if (count[row] === 0) continue;
    units += count[row];
    if (end[row] < Infinity) failureCount += count[row];
    if (end[row] === Infinity) suspensions[row] = start[row] / reference;
    else if (end[row] === start[row]) failures[row] = start[row] / reference;
    else {
      // A unit that was seen alive cannot have failed before then.
      between[0].push(Math.max(start[row], entry?.[row] ?? 0) / reference);
      between[1].push(end[row] / reference);
      between[2].push(count[row]);
    }
  }
  const entries = entry?.map((age, row) => (count[row] > 0 ? age / reference : 0));
  return {
    frame,
    failures,
    suspensions,
    entries: entries ? gather(entries, count) : NO_AGES,
    intervals: intervalsOf(...between),
    units,
    failureCount,
  };
}

export function prepare(data: LifeData): Sample {
  const { frame, failures, suspensions, ...rest } = byKind(data);
  return { frame, failures: gather(failures, data.count), suspensions: gather(suspensions, data.count), ...rest };
}

/** For data that may only be counted: the failures and suspensions are sorted when they are first asked for. */
export function prepareLazily(data: LifeData): Sample {
  const unsorted = byKind(data);
  let failures: CountedAges | undefined;
  let suspensions: CountedAges | undefined;
  return {
    ...unsorted,
    get failures() {
      return (failures ??= gather(unsorted.failures, data.count));
    },
    get suspensions() {
      return (suspensions ??= gather(unsorted.suspensions, data.count));
    },
  };
}
