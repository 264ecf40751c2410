// A test made ready for a search. Its ages are brought to use by provisional effects, so that every model can place
// its starts and scans on an ordinary sample. What is searched is each effect's departure from those. A departure is
// per standard deviation of its covariate, about the failures' mean, where it hardly trades against the scale.
import type { LifeData } from "../life-data";
import { dot, logarithms, pick, standardise } from "../numeric/columns";
import type { Point } from "../numeric/jet";
import { countedAges, frameFor, intervalsOf, prepare, type Frame, type Sample } from "../sample";
import { agesAtUse, logScalesOf, type Design } from "./design";

/** Observations of one kind, in any order. */
export interface StressedAges {
  readonly size: number;
  /** Of the scaled age; for an interval, of its end. */
  readonly logTime: Float64Array;
  /** For intervals. */
  readonly logStart?: Float64Array;
  readonly count: Float64Array;
  /** The standardised covariate of each effect. */
  readonly covariates: readonly Float64Array[];
  /** Where the test has distinct conditions. */
  readonly condition?: Uint8Array;
}

/** All are made here, so that they have one shape and the optimised loops stay valid. */
export function stressedAges(
  logTime: Float64Array,
  count: Float64Array,
  covariates: readonly Float64Array[],
  condition?: Uint8Array,
): StressedAges {
  return { size: count.length, logTime, count, covariates: Array.from(covariates), condition };
}

export type StressedRows = Readonly<Record<"failures" | "suspensions" | "entries" | "intervals", StressedAges>>;

export interface StressedSample {
  /** It has the provisional effects. */
  readonly frame: Frame;
  readonly atUse: LifeData;
  /** All conditions together. It takes a sort, so it is made when it is first wanted. */
  readonly pooled: Sample;
  readonly rows: StressedRows;
  /** What the change from the scaled ages to the user's adds to the log-likelihood. */
  readonly changeOfUnit: number;
}

function rowsByKind({ start, end, count, entry }: LifeData): Uint32Array[] {
  const [failures, suspensions, entries, intervals]: number[][] = [[], [], [], []];
  for (let row = 0; row < count.length; row++) {
    if (count[row] === 0) continue;
    if (end[row] < Infinity) (start[row] === end[row] ? failures : intervals).push(row);
    else if (start[row] > 0) suspensions.push(row);
    if (entry && entry[row] > 0) entries.push(row);
  }
  return [failures, suspensions, entries, intervals].map((rows) => new Uint32Array(rows));
}

/** Gives the sample at any provisional effects. What does not depend on them is worked out once. */
export function stressedSamples(design: Design): (effects: readonly number[]) => StressedSample {
  const { data, covariates, conditions, moments } = design;
  const spread = covariates.map((_, effect) => Math.sqrt(moments.covariance(effect)));
  const use = spread.map((deviation, effect) => -moments.mean(effect) / deviation);
  const [failures, suspensions, entries, intervals] = rowsByKind(data).map((rows) => ({
    rows,
    count: pick(data.count, rows),
    covariates: covariates.map((column, effect) => standardise(column, rows, moments.mean(effect), spread[effect])),
    condition: conditions && Uint8Array.from(rows, (row) => conditions.ofRow[row]),
  }));

  return (effects) => {
    const logScales = logScalesOf(design, effects);
    const atUse = agesAtUse(data, logScales);
    const { start, end, entry } = atUse;
    const frame = { ...frameFor(atUse), stress: { effects, spread, use } };
    const aged = ({ rows, count, covariates, condition }: typeof failures, ages: Float64Array): StressedAges =>
      stressedAges(logarithms(standardise(ages, rows, 0, frame.reference)), count, covariates, condition);
    const logStart = Float64Array.from(intervals.rows, (row) =>
      Math.log(Math.max(start[row], entry?.[row] ?? 0) / frame.reference),
    );
    const logUnits = standardise(logScales, failures.rows, -frame.logReference);
    let pooled: Sample | undefined;
    return {
      frame,
      atUse,
      get pooled() {
        return (pooled ??= { ...prepare(atUse), frame });
      },
      rows: {
        failures: aged(failures, end),
        suspensions: aged(suspensions, start),
        entries: aged(entries, entry ?? start),
        intervals: { ...aged(intervals, end), logStart },
      },
      changeOfUnit: -dot(logUnits, failures.count),
    };
  };
}

/** The failures, in no order, as a model's own coordinates see them at some departures of the effects. */
export function failuresAt({ failures, intervals }: StressedRows, departures: Point, pooled: Sample): Sample {
  const moved = ({ covariates }: StressedAges, logAges: Float64Array = new Float64Array()): number[] =>
    Array.from(logAges, (logAge, row) =>
      Math.exp(departures.reduce((left, by, effect) => left - by * covariates[effect][row], logAge)),
    );
  return {
    ...pooled,
    failures: countedAges(moved(failures, failures.logTime), failures.count),
    intervals: intervalsOf(moved(intervals, intervals.logStart), moved(intervals, intervals.logTime), [
      ...intervals.count,
    ]),
  };
}
