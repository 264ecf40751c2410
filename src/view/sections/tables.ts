import type { ResultTable, TableColumn } from "../document";
import { percent } from "../numbers";

export const numberColumns = (...titles: string[]): TableColumn[] =>
  titles.map((title) => ({ title, style: "number" }));

/** For rows that each name an answer, and give it with its interval. */
export const answerColumns = (title: string, level: number): TableColumn[] => [
  { title, style: "name" },
  { title: "Estimate", style: "number" },
  { title: `${percent(level)} interval`, style: "name" },
];

export function withoutEmptyColumns(table: ResultTable): ResultTable {
  const used = table.columns.map((_, column) => table.rows.some(({ cells }) => cells[column] !== ""));
  const isUsed = (_: unknown, column: number) => used[column];
  return {
    ...table,
    columns: table.columns.filter(isUsed),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.filter(isUsed) })),
  };
}
