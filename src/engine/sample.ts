import type { LifeData } from "./life-data";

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
  const logTime = new Float64Array(time.length);
  for (let index = 0; index < time.length; index++) logTime[index] = Math.log(time[index]);
  return { size: time.length, time: Float64Array.from(time), logTime, count: Float64Array.from(count) };
}

export function totalOf({ size, count }: Pick<CountedAges, "size" | "count">): number {
  let total = 0;
  for (let index = 0; index < size; index++) total += count[index];
  return total;
}

/** How many of the ages are below a time. */
export function countBelow({ size, time }: Pick<Ages, "size" | "time">, limit: number): number {
  let [low, high] = [0, size];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (time[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Merges the rows for which `ageOf` is positive. */
function gather(rows: number, ageOf: (row: number) => number, countOf: (row: number) => number): CountedAges {
  let size = 0;
  for (let row = 0; row < rows; row++) if (ageOf(row) > 0) size++;
  const time = new Float64Array(size);
  for (let row = 0, next = 0; next < size; row++) if (ageOf(row) > 0) time[next++] = ageOf(row);
  time.sort();

  // Every row counts once here; only the few with another count need to be looked up.
  const count = new Float64Array(size);
  let distinct = 0;
  for (let index = 0; index < size; index++) {
    if (distinct === 0 || time[index] !== time[distinct - 1]) time[distinct++] = time[index];
    count[distinct - 1]++;
  }
  const found = { size: distinct, time };
  for (let row = 0; row < rows; row++) {
    if (countOf(row) !== 1 && ageOf(row) > 0) count[countBelow(found, ageOf(row))] += countOf(row) - 1;
  }
  return countedAges(time.subarray(0, distinct), count.subarray(0, distinct));
}

/** Intervals between scaled ages, with repeats merged. */
export function intervalsOf(starts: readonly number[], ends: readonly number[], counts: readonly number[]): Intervals {
  const rows = starts.length;
  const edges = gather(
    2 * rows,
    (row) => (row < rows ? starts[row] : ends[row - rows]),
    () => 1,
  );
  const width = edges.size + 1;
  const keyOf = (row: number): number =>
    (starts[row] > 0 ? countBelow(edges, starts[row]) + 1 : 0) * width + countBelow(edges, ends[row]) + 1;
  const keys = Float64Array.from(starts, (_, row) => keyOf(row));
  const pairs = gather(
    rows,
    (row) => keys[row],
    (row) => counts[row],
  );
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
  let [oldest, firstFailure] = [0, Infinity];
  for (let row = 0; row < count.length; row++) {
    if (count[row] === 0) continue;
    oldest = Math.max(oldest, start[row]);
    firstFailure = Math.min(firstFailure, end[row]);
  }
  const reference = oldest || (firstFailure < Infinity ? firstFailure : 1);
  return frameOf(reference, firstFailure < Infinity ? firstFailure : reference);
}

export function prepare(data: LifeData): Sample {
  const { start, end, count, entry } = data;
  const rows = start.length;
  let [units, failureCount] = [0, 0];
  for (let row = 0; row < rows; row++) {
    units += count[row];
    if (end[row] < Infinity) failureCount += count[row];
  }
  const frame = frameFor(data);
  const { reference } = frame;

  const between: [number[], number[], number[]] = [[], [], []];
  for (let row = 0; row < rows; row++) {
    if (count[row] === 0 || end[row] === start[row] || end[row] === Infinity) continue;
    // A unit that was seen alive cannot have failed before then.
    between[0].push(Math.max(start[row], entry?.[row] ?? 0) / reference);
    between[1].push(end[row] / reference);
    between[2].push(count[row]);
  }
  const agesOf = (ageOf: (row: number) => number): CountedAges =>
    gather(
      rows,
      (row) => (count[row] > 0 ? ageOf(row) / reference : 0),
      (row) => count[row],
    );

  return {
    frame,
    failures: agesOf((row) => (end[row] === start[row] ? start[row] : 0)),
    suspensions: agesOf((row) => (end[row] === Infinity ? start[row] : 0)),
    entries: entry ? agesOf((row) => entry[row]) : NO_AGES,
    intervals: intervalsOf(...between),
    units,
    failureCount,
  };
}
