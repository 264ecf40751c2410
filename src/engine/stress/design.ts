// An accelerated test as a regression: its observations, and what each row's stresses contribute to ln s.
import { selectRows, type LifeData } from "../life-data";
import { addMultiple } from "../numeric/columns";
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
  /** Over the failures: of the covariates and, last, of ln t less the offset. An interval counts at its middle. */
  readonly moments: Moments;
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

function withMoments(design: Omit<Design, "moments">): Design {
  const { covariates, offset } = design;
  const { start, end, count } = design.data;
  const moments = new Moments(covariates.length + 1);
  const vector = new Float64Array(covariates.length + 1);
  for (let row = 0; row < count.length; row++) {
    if (end[row] === Infinity || count[row] === 0) continue;
    for (let effect = 0; effect < covariates.length; effect++) vector[effect] = covariates[effect][row];
    vector[covariates.length] = Math.log((start[row] + end[row]) / 2) - (offset?.[row] ?? 0);
    moments.add(vector, count[row]);
  }
  return { ...design, moments };
}

/** `columns` has each stress's value in every row. */
export function designOf(data: LifeData, stresses: readonly Stress[], columns: readonly Float64Array[]): Design {
  const offsetIn = (row: number): number =>
    stresses.reduce((total, stress, index) => total + offsetOf(stress, columns[index][row]), 0);
  return withMoments({
    data,
    covariates: effectsOf(stresses).map(({ stress, covariates }) => covariates(columns[stress])),
    offset: stresses.some(({ law }) => law === "eyring") ? data.count.map((_, row) => offsetIn(row)) : undefined,
    conditions: conditionsOf(columns),
  });
}

/** The rows at some conditions, with no law: each condition but the first has an effect of its own. */
export function withFreeScales(data: LifeData, { values, ofRow }: Conditions, kept: readonly number[]): Design {
  const isKept = (row: number): boolean => kept.includes(ofRow[row]);
  const keptOfRow = ofRow.filter((_, row) => isKept(row));
  return withMoments({
    data: selectRows(data, isKept),
    covariates: kept.slice(1).map((condition) => Float64Array.from(keptOfRow, (each) => Number(each === condition))),
    conditions: { values, ofRow: keptOfRow },
  });
}

/** Whether [1, g] has full rank over the failures, without which the effects cannot be told apart. */
export function tellsEffectsApart(design: Design): boolean {
  const rows = design.moments.factor();
  return design.covariates.every((_, effect) => rows[effect][effect] > 0);
}

/** Each row's ln s. */
export function logScalesOf({ data, covariates, offset }: Design, effects: readonly number[]): Float64Array {
  const logScales = offset?.slice() ?? new Float64Array(data.count.length);
  covariates.forEach((column, effect) => addMultiple(logScales, effects[effect], column));
  return logScales;
}

/** The ages that the units would have reached at use: t/s. */
export function agesAtUse({ start, end, count, entry }: LifeData, logScales: Float64Array): LifeData {
  const atUse = { start: start.slice(), end: end.slice(), count, entry: entry?.slice() };
  for (let row = 0; row < count.length; row++) {
    const factor = Math.exp(-logScales[row]);
    atUse.start[row] *= factor;
    atUse.end[row] *= factor;
    if (atUse.entry) atUse.entry[row] *= factor;
  }
  return atUse;
}
