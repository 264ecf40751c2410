import type { ResultTable, TableColumn } from "./document";
import { harmless } from "./harmless";

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?%?$/i;

/** A spreadsheet runs a cell that starts like a formula, and a leading quote would swallow the cells after it. */
function inert(cell: string): string {
  const text = harmless(cell).trim();
  return /^[=+\-@"＝＋－＠]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

const GROUPED = /^-?\d{1,3}(,\d{3})+(\.\d+)?$/;

/** In many countries a spreadsheet takes a comma for the decimal mark. The user's own cells stay as they were. */
const ungrouped = (cell: string, { style, role }: TableColumn) =>
  style === "number" && !role && GROUPED.test(cell) ? cell.replaceAll(",", "") : cell;

/** Tab-separated, with its titles, to paste into a spreadsheet. */
export function tableAsText({ columns, rows }: ResultTable): string {
  const lines = [
    columns.map(({ title }) => title),
    ...rows.map(({ cells }) => cells.map((cell, column) => ungrouped(cell, columns[column]))),
  ];
  return lines.map((cells) => cells.map(inert).join("\t")).join("\n");
}
