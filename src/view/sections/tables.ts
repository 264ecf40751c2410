import type { ResultTable } from "../document";

export function withoutEmptyColumns(table: ResultTable): ResultTable {
  const used = table.columns.map((_, column) => table.rows.some(({ cells }) => cells[column] !== ""));
  const isUsed = (_: unknown, column: number) => used[column];
  return {
    ...table,
    columns: table.columns.filter(isUsed),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.filter(isUsed) })),
  };
}
