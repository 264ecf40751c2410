import { DataError } from "../data-error";
import { checkLimit, LIMITS } from "../limits";
import type { RowVisitor } from "../table";
import { isValue } from "./cells";

/** Visits the first `limit` records that are not blank, with their cells trimmed. */
export type Records = (visit: RowVisitor, limit?: number) => void;

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const LONGEST_QUOTE = 1 << 20;

export function firstRows(records: Records, limit: number): Row[] {
  const rows: Row[] = [];
  records((cells, line) => rows.push({ cells, line }), limit);
  return rows;
}

/** The records of text whose lines end in LF. The text is never copied, since it may take most of the memory. */
export function textRecords(name: string, text: string, separator: string): Records {
  return (visit, limit = Infinity) => {
    const find = (sought: string, from: number): number => {
      const at = text.indexOf(sought, from);
      return at < 0 ? text.length : at;
    };
    let [nextSeparator, nextQuote] = [-1, -1];
    for (let start = 0, line = 1, visited = 0; start < text.length && visited < limit; line++) {
      const firstLine = line;
      const cells: string[] = [];
      let lineEnd = find("\n", start);
      let isBlank = true;
      while (start <= lineEnd) {
        if (nextSeparator < start) nextSeparator = find(separator, start);
        if (nextQuote < start) nextQuote = find('"', start);
        let end = Math.min(nextSeparator, lineEnd);
        let cell = text.slice(start, end).trim();
        if (nextQuote < end && cell.startsWith('"')) {
          const close = closingQuote(text, nextQuote);
          if (close < 0 || close - start > LONGEST_QUOTE) throw openQuote(name, firstLine);
          for (; lineEnd < close; line++) lineEnd = find("\n", lineEnd + 1);
          if (nextSeparator < close) nextSeparator = find(separator, close);
          end = Math.min(nextSeparator, lineEnd);
          cell = unquote(text.slice(nextQuote + 1, close), text.slice(close + 1, end));
        }
        if (cell !== "") isBlank = false;
        if (cells.length < LIMITS.columns) cells.push(cell);
        else if (cell !== "") checkLimit(name, "columns", cells.length + 1);
        start = end + 1;
      }
      if (line > firstLine && cells.some((cell) => holdsRows(cell, separator, cells.length))) {
        throw openQuote(name, firstLine);
      }
      if (isBlank) continue;
      visited++;
      visit(cells, firstLine);
    }
  };
}

/** Between quotes, two quotes stand for one (RFC 4180). Negative if the quote is never closed. */
function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** In `"Big" pump`, the quotes are part of the text. */
function unquote(inside: string, after: string): string {
  const content = inside.includes('"') ? inside.replaceAll('""', '"') : inside;
  return (after.trim() === "" ? content : `"${content}"${after}`).trim();
}

/** Two stray quotes, such as ditto marks, would swallow the rows between them. */
function holdsRows(cell: string, separator: string, width: number): boolean {
  const rows = cell.split("\n").map((line) => line.split(separator));
  return rows.slice(1).some((row) => row.length >= width && row.some((part) => isValue(part.trim())));
}

function openQuote(name: string, line: number): DataError {
  return new DataError(name, "A quote is not closed. Close it or remove it.", { line });
}
