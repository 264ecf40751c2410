import { DataError } from "../data-error";
import { columnLabel, type Table } from "../table";
import { hoursOf } from "../table/compound-times";
import { cite } from "../../wording";

const MISSING = /^(#?n\/?a|n\.a\.|nan|nat|null|none|<na>|--|[-–—?*.])$/i;

export type CellReader = (cell: string, line: number) => number;

/** Empty, or one of the ways in which programs write that there is no value. */
export function isMissing(cell: string): boolean {
  const last = cell.charCodeAt(cell.length - 1);
  return cell === "" || (!(last >= 48 && last <= 57) && MISSING.test(cell));
}

/** Reads ages from a column, and gives NaN for a missing one. */
export function ageReader(table: Table, column: number): CellReader {
  const numbers = table.numbers(column);
  return (cell, line) => {
    const age = numbers.parse(cell);
    if (age >= 0 && age < Infinity) return age;
    if (isMissing(cell)) return NaN;
    if (hoursOf(cell) >= 0) return hoursOf(cell);
    const where = table.width > 1 ? ` in ${columnLabel(table, column)}` : "";
    const advice =
      age < 0
        ? `The time ${cite(cell)}${where} is negative. Correct it, or remove it.`
        : `${cite(cell)}${where} is not a time. Write a number like the others in the column, or remove it.`;
    throw new DataError(table.name, advice, { line });
  };
}

export function countReader(table: Table, column: number): CellReader {
  const numbers = table.numbers(column);
  return (cell, line) => {
    const count = numbers.parse(cell);
    if (Number.isSafeInteger(count) && count >= 0) return count;
    const advice = `${cell === "" ? "An empty cell" : cite(cell)} in ${columnLabel(table, column)} is not a count. Write a whole number of units, like 12.`;
    throw new DataError(table.name, advice, { line });
  };
}
