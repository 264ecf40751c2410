import type { ResultTable } from "./document";
import { harmless } from "./harmless";

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?%?$/i;

/** A spreadsheet runs a cell that starts like a formula, and a leading quote would swallow the cells after it. */
function inert(cell: string): string {
  const text = harmless(cell).trim();
  return /^[=+\-@"＝＋－＠]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

/** Tab-separated, with its titles, to paste into a spreadsheet. */
export function tableAsText({ columns, rows }: ResultTable): string {
  const lines = [columns.map(({ title }) => title), ...rows.map(({ cells }) => cells)];
  return lines.map((cells) => cells.map(inert).join("\t")).join("\n");
}
