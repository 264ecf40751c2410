import { DataError } from "../data-error";
import { checkLimit } from "../limits";
import type { RowVisitor } from "../table";
import { cite } from "../../wording";
import { extent, filled, isComment, isMeantAsValue, isRule, isValue, sameCells } from "./cells";
import type { Records, Row } from "./records";

const SUMMARY =
  /^((grand |sub-?)?totals?|sum|summe|gesamt|mean|average|avg|median|st(an)?d(ard)?\.? ?dev\w*)\b[^\d]*$/i;
/** These could also name a unit or a person. */
const MAYBE_SUMMARY = /^(min(imum)?|max(imum)?|count|n|sd):?$/i;

const MOST_KEPT = 100;

export interface Shape {
  readonly name: string;
  readonly header?: readonly string[];
  readonly first: Row;
  readonly width: number;
  /** Spaces cannot show an empty cell, so each row must be full. */
  readonly isSpaced: boolean;
}

export interface RowTally {
  count: number;
  first?: Row;
  /** The first few. */
  rows?: Row[];
}

export type SkippedRows = Record<"comments" | "headers" | "footers", RowTally>;

/** Visits the data, and tallies the rest. Text with data below it may change their meaning, and is refused. */
export function visitBody(shape: Shape, records: Records, visit: RowVisitor, limit?: number): SkippedRows {
  const { name, header, first, width, isSpaced } = shape;
  const leftOut: SkippedRows = { comments: { count: 0 }, headers: { count: 0 }, footers: { count: 0 } };
  const { footers } = leftOut;
  let [rows, lastLine] = [0, first.line - 1];

  const kindOf = (cells: readonly string[], isSetApart: boolean): keyof SkippedRows | undefined => {
    if (header && sameCells(cells, header)) return "headers";
    if (isComment(cells) || isRule(cells)) return "comments";
    return rows > 0 && isFooter(shape, cells, isSetApart || footers.count > 0) ? "footers" : undefined;
  };

  records((cells, line) => {
    if (line < first.line) return;
    const isSetApart = line > lastLine + 1;
    lastLine = line;
    const initial = cells[0].charCodeAt(0);
    if (cells.length !== width || isSetApart || !(initial >= 48 && initial <= 57)) {
      const kind = kindOf(cells, isSetApart);
      if (kind) {
        leftOut[kind].count++;
        leftOut[kind].first ??= { cells, line };
        if (leftOut[kind].count <= MOST_KEPT) (leftOut[kind].rows ??= []).push({ cells, line });
        return;
      }
    }
    if (footers.first) {
      const advice = `${cite(filled(footers.first.cells).join(" "))} looks like a summary or a title, but more data follow. Remove the row, and keep one table in the file.`;
      throw new DataError(name, advice, { line: footers.first.line });
    }
    if (++rows % 1024 === 0) checkLimit(name, "rows", rows);
    if (cells.length === width) return visit(cells, line);
    if (extent(cells) > width) {
      const advice = `This row has more cells than the table's ${width}. Give each column a header, and put quotes around a cell that holds the separator, such as a number with a decimal comma.`;
      throw new DataError(name, advice, { line });
    }
    if (isSpaced) {
      const advice = `This row has fewer cells than the table's ${width}, and spaces do not show which is empty. Separate the columns with commas or tabs.`;
      throw new DataError(name, advice, { line });
    }
    visit(padded(cells, width), line);
  }, limit);
  checkLimit(name, "rows", rows);
  return leftOut;
}

export function padded(cells: readonly string[], width: number): string[] {
  const row = cells.slice(0, width);
  while (row.length < width) row.push("");
  return row;
}

function isFooter({ first, width, isSpaced }: Shape, cells: readonly string[], isSetApart: boolean): boolean {
  const column = cells.findIndex((cell) => cell !== "");
  const label = cells[column];
  if (SUMMARY.test(label) && label !== first.cells[column]) {
    // “Average pump” may be a unit's name.
    if (!/ \p{L}/u.test(label) || /^(grand|st)/i.test(label) || isSetApart || isValue(first.cells[column] ?? ""))
      return true;
  }
  if (MAYBE_SUMMARY.test(label) || label.endsWith(":")) return isSetApart || isValue(first.cells[column] ?? "");
  if (isSpaced && cells.length !== width) return !isMeantAsValue(label) && (isSetApart || !cells.some(isValue));
  if (!isSetApart && extent(cells) > column + 1) return false;
  if (cells.some(isMeantAsValue)) return false;
  return (isSetApart && filled(cells).length < width) || /\p{L}.* .*\p{L}|: /u.test(label.slice(0, 200));
}
