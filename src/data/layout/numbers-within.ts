import type { Table } from "../table";
import { columnNumbers } from "../table/column-numbers";
import type { Columns } from "./columns";

/** The table with only the numbers that stand within a column's cells, so that these alone settle its decimal mark. */
export function numbersWithin(columns: Columns, column: number, within: (cell: string) => readonly string[]): Table {
  const { table, options } = columns;
  const rowsOf = (cells: readonly string[]): string[][] =>
    within(cells[column]).map((part) => cells.with(column, part));
  const parts: Table = {
    ...table,
    sample: table.sample.flatMap(rowsOf),
    forEachRow: (visit) => table.forEachRow((cells, line) => rowsOf(cells).forEach((row) => visit(row, line))),
  };
  const favoursPoint = table.separator === "," || table.separator === " ";
  const numbers = columnNumbers(parts, column, { decimal: options.decimal, favoursPoint });
  return { ...parts, numbers: () => numbers };
}
