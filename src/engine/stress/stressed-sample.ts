// A test made ready for a search. Its ages are brought to use by provisional effects, so that every model can place
// its starts and scans on an ordinary sample. What is searched is each effect's departure from those. A departure is
// per standard deviation of its covariate, about the failures' mean, where it hardly trades against the scale.
import type { Moments } from "../numeric/moments";
import { prepare, type Sample } from "../sample";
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
  /** All conditions together. Its frame has the provisional effects. */
  readonly pooled: Sample;
  readonly rows: StressedRows;
  /** What the change from the scaled ages to the user's adds to the log-likelihood. */
  readonly changeOfUnit: number;
}

/** `moments` are the design's `failureMoments`. */
export function stressedSample(design: Design, moments: Moments, effects: readonly number[]): StressedSample {
  const { covariates, conditions } = design;
  const centre = covariates.map((_, effect) => moments.mean(effect));
  const spread = covariates.map((_, effect) => Math.sqrt(moments.covariance(effect)));
  const logScales = logScalesOf(design, effects);
  const atUse = agesAtUse(design.data, logScales);
  const { start, end, count, entry } = atUse;
  const sample = prepare(atUse);
  const { reference, logReference } = sample.frame;

  const gather = (ageOf: (row: number) => number, startOf?: (row: number) => number): StressedAges => {
    const rows: number[] = [];
    for (let row = 0; row < count.length; row++) if (count[row] > 0 && ageOf(row) > 0) rows.push(row);
    const [size, width] = [rows.length, covariates.length];
    const [logTime, counts, standardised] = [size, size, size * width].map((length) => new Float64Array(length));
    for (let index = 0; index < size; index++) {
      const row = rows[index];
      logTime[index] = Math.log(ageOf(row) / reference);
      counts[index] = count[row];
      for (let effect = 0; effect < width; effect++)
        standardised[index * width + effect] = (covariates[effect][row] - centre[effect]) / spread[effect];
    }
    return {
      ...{ size, logTime, count: counts, covariates: standardised },
      logStart: startOf && Float64Array.from(rows, (row) => Math.log(startOf(row) / reference)),
      condition: conditions && Uint8Array.from(rows, (row) => conditions.ofRow[row]),
    };
  };

  let changeOfUnit = 0;
  for (let row = 0; row < count.length; row++)
    if (start[row] === end[row]) changeOfUnit -= count[row] * (logReference + logScales[row]);
  const use = centre.map((mean, effect) => -mean / spread[effect]);
  return {
    pooled: { ...sample, frame: { ...sample.frame, stress: { effects, spread, use } } },
    rows: {
      failures: gather((row) => (start[row] === end[row] ? end[row] : 0)),
      suspensions: gather((row) => (end[row] === Infinity ? start[row] : 0)),
      entries: gather((row) => entry?.[row] ?? 0),
      intervals: gather(
        (row) => (start[row] < end[row] && end[row] < Infinity ? end[row] : 0),
        (row) => Math.max(start[row], entry?.[row] ?? 0),
      ),
    },
    changeOfUnit,
  };
}
