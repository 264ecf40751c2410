// An accelerated test as a regression: its observations, and what each row's stresses contribute to ln s.
import { selectRows, type LifeData } from "../life-data";
import { Moments } from "../numeric/moments";
import { effectsOf, offsetOf, type Stress } from "./laws";

/** With more distinct conditions than this, the stresses are taken as continuous. */
export const MOST_CONDITIONS = 50;

export interface Conditions {
  /** The value of each stress, at each condition. They ascend in the order of the stresses. */
  readonly values: readonly (readonly number[])[];
  readonly ofRow: Uint8Array;
}

export interface Design {
  readonly data: LifeData;
  /** For each effect, g(x) − g(use) in every row. */
  readonly covariates: readonly Float64Array[];
  readonly offset?: Float64Array;
  readonly conditions?: Conditions;
}

function conditionsOf(columns: readonly Float64Array[]): Conditions | undefined {
  const found: number[][] = [];
  const ofRow = new Uint8Array(columns[0].length);
  for (let row = 0; row < ofRow.length; row++) {
    const isHere = (values: readonly number[]): boolean =>
      values.every((value, index) => columns[index][row] === value);
    const known = found.findIndex(isHere);
    ofRow[row] = known >= 0 ? known : found.push(columns.map((column) => column[row])) - 1;
    if (found.length > MOST_CONDITIONS) return undefined;
  }
  const values = found.toSorted((one, other) => one.reduce((order, value, index) => order || value - other[index], 0));
  const places = found.map((each) => values.indexOf(each));
  return { values, ofRow: ofRow.map((index) => places[index]) };
}

/** `columns` has each stress's value in every row. */
export function designOf(data: LifeData, stresses: readonly Stress[], columns: readonly Float64Array[]): Design {
  const offsetIn = (row: number): number =>
    stresses.reduce((total, stress, index) => total + offsetOf(stress, columns[index][row]), 0);
  return {
    data,
    covariates: effectsOf(stresses).map(({ stress, covariate }) => columns[stress].map(covariate)),
    offset: stresses.some(({ law }) => law === "eyring") ? data.count.map((_, row) => offsetIn(row)) : undefined,
    conditions: conditionsOf(columns),
  };
}

/** The rows at some conditions, with no law: each condition but the first has an effect of its own. */
export function withFreeScales(data: LifeData, { values, ofRow }: Conditions, kept: readonly number[]): Design {
  const isKept = (row: number): boolean => kept.includes(ofRow[row]);
  const keptOfRow = ofRow.filter((_, row) => isKept(row));
  return {
    data: selectRows(data, isKept),
    covariates: kept.slice(1).map((condition) => Float64Array.from(keptOfRow, (each) => Number(each === condition))),
    conditions: { values, ofRow: keptOfRow },
  };
}

/** The moments over the failures of the covariates and, last, of ln t less the offset. An interval counts at its middle. */
export function failureMoments({ data: { start, end, count }, covariates, offset }: Design): Moments {
  const moments = new Moments(covariates.length + 1);
  const vector = new Float64Array(covariates.length + 1);
  for (let row = 0; row < count.length; row++) {
    if (end[row] === Infinity || count[row] === 0) continue;
    for (let effect = 0; effect < covariates.length; effect++) vector[effect] = covariates[effect][row];
    vector[covariates.length] = Math.log((start[row] + end[row]) / 2) - (offset?.[row] ?? 0);
    moments.add(vector, count[row]);
  }
  return moments;
}

/** Whether [1, g] has full rank over the failures, without which the effects cannot be told apart. */
export function tellsEffectsApart(design: Design): boolean {
  const rows = failureMoments(design).factor();
  return design.covariates.every((_, effect) => rows[effect][effect] > 0);
}

/** Each row's ln s. */
export function logScalesOf({ data, covariates, offset }: Design, effects: readonly number[]): Float64Array {
  const logScales = offset?.slice() ?? new Float64Array(data.count.length);
  covariates.forEach((column, index) => {
    const effect = effects[index];
    for (let row = 0; row < column.length; row++) logScales[row] += effect * column[row];
  });
  return logScales;
}

/** The ages that the units would have reached at use: t/s. */
export function agesAtUse({ start, end, count, entry }: LifeData, logScales: Float64Array): LifeData {
  const factors = logScales.slice();
  for (let row = 0; row < factors.length; row++) factors[row] = Math.exp(-factors[row]);
  const scaled = (ages: Float64Array): Float64Array => {
    const atUse = ages.slice();
    for (let row = 0; row < atUse.length; row++) atUse[row] *= factors[row];
    return atUse;
  };
  return { start: scaled(start), end: scaled(end), count, entry: entry && scaled(entry) };
}
