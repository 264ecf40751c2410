// Finds the columns that `stress` and `use` name, before any role is guessed.
import { type StressLaw, takesTemperature, type TemperatureUnit } from "../../engine/stress/laws";
import { COLUMN_KEYS, type Columns } from "../layout/columns";
import type { StressOptions } from "../reading";
import { cite, list } from "../../wording";
import { temperatureInCells } from "./cell-units";
import { foldLoosely } from "./row-values";
import { temperatureUnitOf } from "./temperature-unit";

export interface StressColumn {
  readonly column: number;
  readonly law: StressLaw;
  /** As the user wrote it. */
  readonly use: string;
  readonly temperature?: TemperatureUnit;
}

/** `Temp` for `Temp (°C)`. */
export const withoutUnit = (header: string): string =>
  header
    .normalize("NFKC")
    .replace(/[([][^()[\]]*[)\]]$/, "")
    .trim();

function locate(columns: Columns, key: string, name: string): number {
  const { header = [], width } = columns.table;
  const matching = (form: (text: string) => string): number[] =>
    header.flatMap((text, column) => (foldLoosely(form(text)) === foldLoosely(name) ? [column] : []));
  const exact = matching((text) => text);
  const matches = exact.length > 0 ? exact : matching(withoutUnit);
  if (matches.length === 1) return matches[0];
  if (/^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= width) return Number(name) - 1;
  if (matches.length > 1)
    columns.refuse(key, `${cite(name)} could be ${columns.labels(matches, "or")}. Give the column's number.`);
  const headers = header.length > 0 ? `${list(header.filter(Boolean).map(cite), "or")}, or ` : "";
  return columns.refuse(key, `There is no column ${cite(name)}. Give ${headers}a number from 1 to ${width}.`);
}

function unitOf(columns: Columns, column: number, given?: TemperatureUnit): TemperatureUnit {
  const [inHeader, inCells] = [temperatureUnitOf(columns.header(column)), temperatureInCells(columns, column)];
  const label = columns.label(column);
  if (inHeader && inCells && inHeader !== inCells)
    columns.refuse("stress", `The header ${label} says ${inHeader}, but its cells say ${inCells}. Correct one.`);
  const stated = inHeader ?? inCells;
  if (stated && given && stated !== given) {
    const advice = `The column ${label} says ${stated}, but “temperature” says ${given}. Remove “temperature”, or correct the column.`;
    columns.refuse("temperature", advice);
  }
  const advice = `${label} does not say its unit of temperature. Give “temperature” as celsius, kelvin or fahrenheit.`;
  return stated ?? given ?? columns.refuse("stress", advice);
}

export function takeStresses(columns: Columns, { stress = [], use = [], temperature }: StressOptions): StressColumn[] {
  const named = stress.map(({ column: name }) => {
    const column = locate(columns, "stress", name);
    const rival = COLUMN_KEYS.find((key) => columns.get(key) === column);
    if (rival) {
      const advice = `${columns.label(column)} is named by both “stress” and “${rival}”. Give each its own column${rival === "by" ? ", or remove “by”" : ""}.`;
      columns.refuse("stress", advice);
    }
    if (columns.stresses.includes(column))
      columns.refuse("stress", `${columns.label(column)} is named twice. Keep one.`);
    columns.takeStress(column);
    return column;
  });
  const values = new Map<number, string>();
  for (const { column: name, value } of use) {
    const column = locate(columns, "use", name);
    if (!named.includes(column))
      columns.refuse("use", `${columns.label(column)} is not a stress. Add it to “stress”, or take it out of “use”.`);
    if (values.has(column)) columns.refuse("use", `${columns.label(column)} is named twice in “use”. Keep one.`);
    values.set(column, value);
  }
  return named.map((column, index) => {
    const { law, column: name } = stress[index];
    const advice = `“use” has no value for ${columns.label(column)}. Add the one at which answers are wanted: ${name}=…`;
    return {
      column,
      law,
      use: values.get(column) ?? columns.refuse(use.length > 0 ? "use" : "stress", advice),
      ...(takesTemperature(law) && { temperature: unitOf(columns, column, temperature) }),
    };
  });
}
