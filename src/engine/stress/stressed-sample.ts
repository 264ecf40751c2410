// A test made ready for a search. Its ages are brought to use by provisional effects, so that every model can place
// its starts and scans on an ordinary sample. What is searched is each effect's departure from those. A departure is
// per standard deviation of its covariate, about the failures' mean, where it hardly trades against the scale.
import type { LifeData } from "../life-data";
import type { Moments } from "../numeric/moments";
import { frameFor, prepare, type Frame, type Sample } from "../sample";
import { agesAtUse, logScalesOf, type Design } from "./design";

/** Observations of one kind, in any order. */
export interface StressedAges {
  readonly size: number;
  /** Of the scaled age; for an interval, of its end. */
  readonly logTime: Float64Array;
  /** For intervals. */
  readonly logStart?: Float64Array;
  readonly count: Float64Array;
  /** The standardised covariates, row after row. */
  readonly covariates: Float64Array;
  /** Where the test has distinct conditions. */
  readonly condition?: Uint8Array;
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

function rowsByKind({ start, end, count, entry }: LifeData): Record<keyof StressedRows, number[]> {
  const [failures, suspensions, entries, intervals]: number[][] = [[], [], [], []];
  for (let row = 0; row < count.length; row++) {
    if (count[row] === 0) continue;
    if (end[row] < Infinity) (start[row] === end[row] ? failures : intervals).push(row);
    else if (start[row] > 0) suspensions.push(row);
    if (entry && entry[row] > 0) entries.push(row);
  }
  return { failures, suspensions, entries, intervals };
}

function gather(design: Design, moments: Moments, rows: number[], ages: Float64Array, reference: number): StressedAges {
  const { data, covariates, conditions } = design;
  const [size, width] = [rows.length, covariates.length];
  const [logTime, count, standardised] = [size, size, size * width].map((length) => new Float64Array(length));
  for (let index = 0; index < size; index++) {
    logTime[index] = Math.log(ages[rows[index]] / reference);
    count[index] = data.count[rows[index]];
  }
  for (let effect = 0; effect < width; effect++) {
    const [column, centre, spread] = [covariates[effect], moments.mean(effect), Math.sqrt(moments.covariance(effect))];
    for (let index = 0; index < size; index++)
      standardised[index * width + effect] = (column[rows[index]] - centre) / spread;
  }
  const condition = conditions && Uint8Array.from(rows, (row) => conditions.ofRow[row]);
  return { size, logTime, count, covariates: standardised, condition };
}

/** `moments` are the design's `failureMoments`. */
export function stressedSample(design: Design, moments: Moments, effects: readonly number[]): StressedSample {
  const logScales = logScalesOf(design, effects);
  const atUse = agesAtUse(design.data, logScales);
  const { start, end, count, entry } = atUse;
  const spread = effects.map((_, effect) => Math.sqrt(moments.covariance(effect)));
  const use = spread.map((deviation, effect) => -moments.mean(effect) / deviation);
  const frame = { ...frameFor(atUse), stress: { effects, spread, use } };
  const { failures, suspensions, entries, intervals } = rowsByKind(atUse);
  const of = (rows: number[], ages: Float64Array): StressedAges => gather(design, moments, rows, ages, frame.reference);
  const logStart = Float64Array.from(intervals, (row) =>
    Math.log(Math.max(start[row], entry?.[row] ?? 0) / frame.reference),
  );
  let pooled: Sample | undefined;
  return {
    frame,
    atUse,
    get pooled() {
      return (pooled ??= { ...prepare(atUse), frame });
    },
    rows: {
      failures: of(failures, end),
      suspensions: of(suspensions, start),
      entries: of(entries, entry ?? start),
      intervals: { ...of(intervals, end), logStart },
    },
    changeOfUnit: failures.reduce((total, row) => total - count[row] * (frame.logReference + logScales[row]), 0),
  };
}
