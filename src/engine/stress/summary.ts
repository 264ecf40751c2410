// Stands in for a large test, as `../summary.ts` does for a sample. The rows in each run of neighbouring ages become
// points with the same mean and covariance of log age and covariates (the unscented transform: Julier and Uhlmann 1997).
import { Moments } from "../numeric/moments";
import { countBelow, type CountedAges } from "../sample";
import { runsOf } from "../summary";
import { MOST_CONDITIONS } from "./design";
import { stressedAges, type StressedAges, type StressedRows, type StressedSample } from "./stressed-sample";

const LARGEST_UNSUMMARISED = 2000;
const DIVISIONS = 40;
/**
 * Two moments do only while the uncertainty of the effects moves a row little. A row so far out that fewer failures
 * than this would pin it down, as in a rare category, is kept as it is.
 */
const FEWEST_FOR_MOMENTS = 1000;

/** Each is a count, a log age and the covariates. */
function agesOf(rows: readonly (readonly number[])[], effects: number): StressedAges {
  const columnAt = (index: number): Float64Array => new Float64Array(rows.map((row) => row[index]));
  return stressedAges(
    columnAt(1),
    columnAt(0),
    Array.from({ length: effects }, (_, effect) => columnAt(2 + effect)),
  );
}

function pointsOf(moments: Moments): number[][] {
  const factor = moments.factor();
  const mean = factor.map((_, index) => moments.mean(index));
  const directions = factor.flatMap((row, index) => (row[index] > 0 ? [factor.map((each) => each[index])] : []));
  if (directions.length === 0) return [[moments.weight, ...mean]];
  const reach = Math.sqrt(directions.length);
  return directions.flatMap((direction) =>
    [-reach, reach].map((step) => [
      moments.weight / (2 * directions.length),
      ...mean.map((value, index) => value + step * direction[index]),
    ]),
  );
}

interface Cell {
  readonly moments: Moments;
  /** The first few. */
  readonly rows: number[];
}

/** Sorts the rows into cells by condition and run of ages. Those that lie far out are `kept` as they are. */
function cellsOf(
  ages: StressedAges,
  ends: Float64Array,
  farthest: number,
  most: number,
): { cells: Cell[]; kept: number[] } {
  const { size, logTime, count, covariates, condition } = ages;
  const edges = { size: ends.length, time: ends };
  const cells = new Map<number, Cell>();
  const kept: number[] = [];
  const vector = new Float64Array(covariates.length + 1);
  for (let row = 0; row < size; row++) {
    let distance = 0;
    vector[0] = logTime[row];
    for (let effect = 0; effect < covariates.length; effect++) {
      const covariate = (vector[effect + 1] = covariates[effect][row]);
      distance += covariate * covariate;
    }
    if (distance > farthest) {
      kept.push(row);
      continue;
    }
    const key = countBelow(edges, logTime[row]) * MOST_CONDITIONS + (condition?.[row] ?? 0);
    let cell = cells.get(key);
    if (!cell) cells.set(key, (cell = { moments: new Moments(vector.length), rows: [] }));
    cell.moments.add(vector, count[row]);
    if (cell.rows.length <= most) cell.rows.push(row);
  }
  return { cells: [...cells.values()], kept };
}

/** `sorted` are the same ages in order. */
function summariseAges(ages: StressedAges, sorted: CountedAges, failureCount: number): StressedAges {
  const { size, logTime, count, covariates, condition } = ages;
  if (size <= LARGEST_UNSUMMARISED) return ages;
  const effects = covariates.length;
  const ends = Float64Array.from(runsOf(sorted, DIVISIONS).slice(1), (end) => sorted.logTime[end - 1]);
  const most = condition ? 2 : 2 * (effects + 1);
  const { cells, kept } = cellsOf(ages, ends, condition ? Infinity : failureCount / FEWEST_FOR_MOMENTS, most);
  if (2 * kept.length > size) return ages;
  const asItIs = (row: number): number[] => [count[row], logTime[row], ...covariates.map((column) => column[row])];
  const merged = cells.flatMap(({ moments, rows }) => (rows.length <= most ? rows.map(asItIs) : pointsOf(moments)));
  return agesOf([...kept.map(asItIs), ...merged], effects);
}

/** Inspections put many units in the same interval at the same condition. */
function mergeIntervals(intervals: StressedAges): StressedAges {
  const { size, logStart, logTime, count, covariates, condition } = intervals;
  if (size <= LARGEST_UNSUMMARISED || !condition || !logStart) return intervals;
  const found = new Map<string, { readonly start: number; readonly row: number[] }>();
  for (let row = 0; row < size; row++) {
    const key = `${condition[row]} ${logStart[row]} ${logTime[row]}`;
    const stresses = covariates.map((column) => column[row]);
    const same = found.get(key) ?? { start: logStart[row], row: [0, logTime[row], ...stresses] };
    found.set(key, same);
    same.row[0] += count[row];
  }
  const merged = [...found.values()];
  return {
    ...agesOf(
      merged.map(({ row }) => row),
      covariates.length,
    ),
    logStart: Float64Array.from(merged, ({ start }) => start),
  };
}

const summaries = new WeakMap<StressedRows, StressedRows>();

/** The rows themselves when they are few. */
export function summariseRows({ rows, pooled }: StressedSample): StressedRows {
  if (Object.values(rows).every(({ size }) => size <= LARGEST_UNSUMMARISED)) return rows;
  const summary = summaries.get(rows) ?? {
    failures: summariseAges(rows.failures, pooled.failures, pooled.failureCount),
    suspensions: summariseAges(rows.suspensions, pooled.suspensions, pooled.failureCount),
    entries: summariseAges(rows.entries, pooled.entries, pooled.failureCount),
    intervals: mergeIntervals(rows.intervals),
  };
  summaries.set(rows, summary);
  return summary;
}
