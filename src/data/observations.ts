import type { LifeData } from "../engine/life-data";
import type { Columns } from "./columns";
import { DataError } from "./data-error";
import { GrowingColumn } from "./growing-column";
import { hasSuspensionMark, mayGroupThousands, parseNumber, parseTime } from "./table/numbers";
import type { StatusReader } from "./status";
import type { Table } from "./table";
import { cite } from "./wording";

const SUMMARY = /^(grand total|totals?|sum|mean|average|median):?$/i;

export interface Observations {
  readonly data: LifeData;
  /** Units at time 0, which are left out. */
  readonly atZero: { readonly failures: number; readonly suspensions: number };
  readonly hasSuspensionMarks: boolean;
}

export function readObservations(table: Table, columns: Columns, status?: StatusReader): Observations {
  const [start, end, count] = [new GrowingColumn(), new GrowingColumn(), new GrowingColumn()];
  const atZero = { failures: 0, suspensions: 0 };
  let hasSuspensionMarks = false;
  refuseUnclearPoints(table, columns.time);

  table.forEachRow((cells, line) => {
    if (columns.unused[0] === 0 && SUMMARY.test(cells[0])) {
      throw new DataError(table.name, `${cite(cells[0])} looks like a summary, not a unit. Remove the row.`, { line });
    }
    const time = readTime(table, cells[columns.time], line);
    const units = columns.count === undefined ? 1 : readCount(table, cells[columns.count], line);
    const isMarked = hasSuspensionMark(cells[columns.time]);
    const failed = status ? status.isFailure(cells, line) : !isMarked;
    if (failed && isMarked) {
      const advice = `The + in ${cite(cells[columns.time])} marks a suspension, but the status is a failure. Change one.`;
      throw new DataError(table.name, advice, { line });
    }
    hasSuspensionMarks ||= isMarked;
    if (time === 0) {
      atZero[failed ? "failures" : "suspensions"] += units;
    } else if (units > 0) {
      start.push(time);
      end.push(failed ? time : Infinity);
      count.push(units);
    }
  });
  return { data: { start: start.finish(), end: end.finish(), count: count.finish() }, atZero, hasSuspensionMarks };
}

function readTime(table: Table, cell: string, line: number): number {
  const time = parseTime(cell);
  if (time >= 0) return time;
  let advice = `${cite(cell)} is not a time. Write a number like 1500.5, with a decimal point and no unit or thousands separator, or remove it.`;
  if (/^\p{L}/u.test(cell)) advice += " If it is the header, remove the lines above it.";
  if (cell === "") advice = "The time is missing. Fill it in, or remove the row.";
  if (time < 0) advice = `The time ${cite(cell)} is negative. Correct it, or remove it.`;
  throw new DataError(table.name, advice, { line });
}

function readCount(table: Table, cell: string, line: number): number {
  const count = parseNumber(cell);
  if (Number.isSafeInteger(count) && count >= 0 && !mayGroupThousands(cell)) return count;
  const found = cell === "" ? "An empty cell" : cite(cell);
  throw new DataError(table.name, `${found} is not a count. Write a whole number of units, like 1200.`, { line });
}

/** Semicolons come from spreadsheets that use decimal commas, where a point groups thousands. */
function refuseUnclearPoints(table: Table, column: number): void {
  if (table.separator !== ";") return;
  const hasDecimalPoint = (cell: string): boolean => cell.includes(".") && !mayGroupThousands(cell);
  if (table.sample.some((row) => hasDecimalPoint(row[column]))) return;
  let unclear: { cell: string; line: number } | undefined;
  let isSettled = false;
  table.forEachRow((cells, line) => {
    isSettled ||= hasDecimalPoint(cells[column]);
    if (mayGroupThousands(cells[column])) unclear ??= { cell: cells[column], line };
  });
  if (!unclear || isSettled) return;
  const advice = `The point in ${cite(unclear.cell)} could be a decimal point or a thousands separator. Remove thousands separators, or separate the columns with commas.`;
  throw new DataError(table.name, advice, { line: unclear.line });
}
