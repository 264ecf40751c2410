import { CsvError, parse } from "csv-parse/sync";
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

const LONGEST_RECORD = 1 << 20;

export function firstRows(records: Records, limit: number): Row[] {
  const rows: Row[] = [];
  records((cells, line) => rows.push({ cells, line }), limit);
  return rows;
}

/** The records of text whose lines end in LF. The parser is slow, so it reads only as far as the last quote. */
export function textRecords(name: string, original: string, separator: string): Records {
  const text = withoutNeedlessQuotes(original, separator);
  const lastQuote = text.lastIndexOf('"');
  const plainFrom = lastQuote < 0 ? 0 : text.indexOf("\n", lastQuote) + 1 || text.length;
  const [quoted, plain] = [text.slice(0, plainFrom), text.slice(plainFrom)];
  let plainLine = 1;
  for (let at = quoted.indexOf("\n"); at >= 0; at = quoted.indexOf("\n", at + 1)) plainLine++;
  return (visit, limit = Infinity) => {
    const visited = quoted === "" ? 0 : parseQuoted(name, quoted, separator, visit, limit);
    splitPlain(name, plain, separator, visit, limit - visited, plainLine);
  };
}

/** R and many databases quote every word. If no quote guards anything, the fast splitter can read the text. */
function withoutNeedlessQuotes(text: string, separator: string): string {
  let open = text.indexOf('"');
  if (open < 0) return text;
  const isEdge = (at: number): boolean => at < 0 || at >= text.length || text[at] === separator || text[at] === "\n";
  while (open >= 0) {
    let close = open + 1;
    while (!isEdge(close) && text[close] !== '"') close++;
    if (!isEdge(open - 1) || text[close] !== '"' || !isEdge(close + 1)) return text;
    open = text.indexOf('"', close + 1);
  }
  return text.replace(/"/g, "");
}

/** Splits text that has no quotes. */
function splitPlain(
  name: string,
  text: string,
  separator: string,
  visit: RowVisitor,
  limit = Infinity,
  firstLine = 1,
): void {
  const find = (sought: string, from: number): number => {
    const at = text.indexOf(sought, from);
    return at < 0 ? text.length : at;
  };
  let nextSeparator = -1;
  for (let start = 0, line = firstLine, visited = 0; start < text.length && visited < limit; line++) {
    const lineEnd = find("\n", start);
    const cells: string[] = [];
    let isBlank = true;
    while (start <= lineEnd) {
      if (nextSeparator < start) nextSeparator = find(separator, start);
      const end = Math.min(nextSeparator, lineEnd);
      const cell = text.slice(start, end).trim();
      if (cell !== "") isBlank = false;
      if (cells.length < LIMITS.columns) cells.push(cell);
      else if (cell !== "") checkLimit(name, "columns", cells.length + 1);
      start = end + 1;
    }
    if (isBlank) continue;
    visited++;
    visit(cells, line);
  }
}

/** Returns the number of records visited. */
export function parseQuoted(
  name: string,
  text: string,
  separator: string,
  visit: RowVisitor,
  limit = Infinity,
): number {
  let [lastLine, visited] = [0, 0];
  const enough = new Error("The limit is reached.");
  const onRecord = (raw: string[], { lines }: { lines: number }): null => {
    const line = lastLine + 1;
    lastLine = lines;
    if (lines > line && raw.some((cell) => holdsRows(cell, separator, raw.length))) throw openQuote(name, line);
    const cells = raw.map((cell) => cell.trim());
    const last = cells.findLastIndex((cell) => cell !== "");
    if (last < 0) return null;
    checkLimit(name, "columns", last + 1);
    visit(cells.length > LIMITS.columns ? cells.slice(0, LIMITS.columns) : cells, line);
    if (++visited >= limit) throw enough;
    return null;
  };
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: "\n",
      ltrim: separator !== " " && separator !== "\t",
      relax_column_count: true,
      relax_quotes: true,
      max_record_size: LONGEST_RECORD,
      on_record: onRecord,
    });
  } catch (error) {
    if (error instanceof CsvError) throw openQuote(name, lastLine + 1);
    if (error !== enough) throw error;
  }
  return visited;
}

/** Two stray quotes, such as ditto marks, would swallow the rows between them. */
function holdsRows(cell: string, separator: string, width: number): boolean {
  const rows = cell.split("\n").map((line) => line.split(separator));
  return rows.slice(1).some((row) => row.length >= width && row.some((part) => isValue(part.trim())));
}

function openQuote(name: string, line: number): DataError {
  return new DataError(name, "A quote is not closed. Close it or remove it.", { line });
}
