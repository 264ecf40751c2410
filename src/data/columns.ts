import { DataError } from "./data-error";
import { type Role, roleOf } from "./headers";
import { isNumber, looksNumeric } from "./table/numbers";
import type { ReadOptions } from "./reading";
import { meaningOf, normalizeCode } from "./status";
import { columnLabel, type Table } from "./table";
import { cite, list } from "./wording";

/** Columns count from 0. */
export interface Columns {
  readonly time: number;
  readonly status?: number;
  readonly count?: number;
  readonly unused: readonly number[];
  /** The unused columns that might have changed the result, had they been read. */
  readonly doubtful: readonly number[];
}

/** Takes the columns that were named, and detects the rest where only one reading is possible. */
export function chooseColumns(table: Table, options: ReadOptions): Columns {
  const free = new Set(Array.from({ length: table.width }, (_, column) => column));
  const roles = [...free].map((column) => headerRole(table, column));
  const where = (test: (column: number) => boolean): number[] => [...free].filter(test);
  const having = (role: Role): number[] => where((column) => roles[column] === role);
  const holds = (column: number, test: (cell: string) => boolean): boolean =>
    table.sample.some((row) => test(row[column]));
  const labels = (columns: number[], conjunction: "and" | "or"): string =>
    list(
      columns.map((column) => columnLabel(table, column)),
      conjunction,
    );
  const refuse = (key: string, advice: string): never => {
    throw new DataError(table.name, advice, { key });
  };

  const takeNamed = (key: "time" | "status" | "count"): number | undefined => {
    const name = options[key];
    if (name === undefined) return undefined;
    const column = findColumn(table, name, key);
    if (!free.delete(column))
      refuse(key, `${columnLabel(table, column)} is named twice. Give “${key}” a column of its own.`);
    return column;
  };
  /** Takes the one column in the first list that has any. */
  const takeOnly = (key: string, ...lists: number[][]): number | undefined => {
    const candidates = lists.find((columns) => columns.length > 0) ?? [];
    if (candidates.length > 1)
      refuse(key, `The ${key} could be ${labels(candidates, "or")}. Choose one with “${key}”.`);
    free.delete(candidates[0]);
    return candidates.at(0);
  };

  let [time, status, count] = [takeNamed("time"), takeNamed("status"), takeNamed("count")];
  if (time === undefined && having("unsupported").length > 0) {
    refuse(
      "time",
      `Intervals, entry ages, dates and separate columns of suspensions cannot be read, and ${labels(having("unsupported"), "and")} may hold those. Give one column of times, or name it with “time”.`,
    );
  }
  if (table.width === 1) time ??= takeOnly("time", [...free]);

  const codes = new Set(options.failureCodes?.map(normalizeCode));
  status ??= takeOnly(
    "status",
    having("status"),
    where((column) => holds(column, (cell) => meaningOf(cell) !== undefined)),
    where((column) => !roles[column] && holds(column, (cell) => codes.has(normalizeCode(cell)))),
  );
  count ??= takeOnly("count", having("count"));
  const numeric = where((column) => roles[column] !== "label" && holds(column, looksNumeric));
  time ??= takeOnly("time", having("time"), numeric);
  if (time === undefined)
    return refuse("time", "No column holds times. Put the header on the first line, and name the column with “time”.");
  if (status === undefined && codes.size > 0)
    refuse("failure-codes", "“failure-codes” needs a status column. Name it with “status”.");

  const doubtful = where(
    (column) =>
      roles[column] === "unsupported" ||
      (roles[column] !== "label" && (status === undefined || (count === undefined && holds(column, isNumber)))),
  );
  if (doubtful.length > 0 && options.time === undefined) {
    refuse(
      "time",
      `It is not clear what is in ${labels(doubtful, "and")}. Name a status or a count with “status” or “count”, or name the time with “time” to leave the rest out.`,
    );
  }
  return { time, status, count, unused: [...free], doubtful };
}

/** How a key would name the column: by its header if that is unmistakable, else by its number. */
export function columnKey(table: Table, column: number): string {
  const header = table.header?.[column];
  return header && matchingHeaders(table, header).length === 1 ? header : String(column + 1);
}

function headerRole(table: Table, column: number): Role | undefined {
  if (!table.header) return undefined;
  // R and pandas write row names under an empty first header.
  return column === 0 && table.header[0] === "" ? "label" : roleOf(table.header[column]);
}

function findColumn(table: Table, name: string, key: string): number {
  const matches = matchingHeaders(table, name);
  if (matches.length === 1) return matches[0];
  if (/^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= table.width) return Number(name) - 1;
  const headers = table.header ? `${list(table.header.filter(Boolean).map(cite), "or")}, or ` : "";
  const advice =
    matches.length > 1
      ? `More than one column is headed ${cite(name)}. Give its number.`
      : `There is no column ${cite(name)}. Give ${headers}a number from 1 to ${table.width}.`;
  throw new DataError(table.name, advice, { key });
}

function matchingHeaders(table: Table, name: string): number[] {
  const fold = (text: string): string => text.trim().normalize().toLowerCase();
  return (table.header ?? []).flatMap((header, column) => (fold(header) === fold(name) ? [column] : []));
}
