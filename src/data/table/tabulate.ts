import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import { type RowVisitor, SAMPLE_ROWS, type Table, type TableOptions } from "../table";
import { cite } from "../../wording";
import { type SkippedRows, padded, type Shape, type RowTally, visitBody } from "./body";
import { extent, filled, isComment, isValue } from "./cells";
import { findFrame, LONGEST_PREAMBLE } from "./frame";
import { firstRows, type Records, type Row } from "./records";
import { spellingOf } from "./spelling";

/** A table before its numbers can be read. */
export type Grid = Omit<Table, "numbers">;

const HEAD_ROWS = SAMPLE_ROWS + LONGEST_PREAMBLE;

/** Finds the table among the records of a file or a sheet. */
export function tabulate(
  name: string,
  records: Records,
  options: TableOptions,
  separator?: string,
  isSpaced = false,
): Grid {
  const head = firstRows(records, HEAD_ROWS);
  if (options.keepsAllRows?.(head)) return allRows(name, records);
  const { header, first, preamble } = findFrame(head, separator === " ");
  if (!first)
    throw noData(
      name,
      head.findLast(({ cells }) => !isComment(cells)),
    );

  const body = head.filter(({ line, cells }) => line >= first.line && !isComment(cells) && cells.some(isValue));
  const widest = Math.max(extent(first.cells), ...body.map(({ cells }) => extent(cells)));
  // A row that is longer than the header, or than the first row, may have been split inside a number.
  const width = header
    ? Math.max(extent(header), Math.min(header.length, widest))
    : Math.min(first.cells.length, widest);
  const shape: Shape = { name, header, first, width, isSpaced };
  const sample: Row[] = [];
  const textOf = (leftOut: SkippedRows): string[] =>
    [...preamble, ...(leftOut.comments.rows ?? []), ...(leftOut.footers.rows ?? [])].map(({ cells }) =>
      filled(cells).join(isSpaced ? " " : ", "),
    );
  const comments = textOf(visitBody(shape, records, (cells, line) => sample.push({ cells, line }), HEAD_ROWS));
  if (sample.length === 0) throw noData(name, first);

  const explanation = leftOutSentence({ count: preamble.length, first: preamble[0] }, "above the table");
  if (width === 1 && header && /\d/.test(header[0])) explanation.push(`${cite(header[0])} is read as the header.`);
  const notes = head.length < HEAD_ROWS ? unlabelledTotal(sample) : [];
  let isTold = false;
  const forEachRow = (visit: RowVisitor): void => {
    const leftOut = visitBody(shape, records, visit);
    if (isTold) return;
    isTold = true;
    comments.splice(0, comments.length, ...textOf(leftOut));
    tell(leftOut, explanation, notes);
  };
  return {
    name,
    header: header && padded(header, width),
    width,
    separator,
    sample: sample.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
    comments,
    forEachRow,
    explanation,
    notes,
    chosen: {},
  };
}

function allRows(name: string, forEachRow: Records): Grid {
  return {
    name,
    hasAllRows: true,
    width: 0,
    sample: [],
    comments: [],
    forEachRow,
    explanation: [],
    notes: [],
    chosen: {},
  };
}

function noData(name: string, last?: Row): DataError {
  if (!last) return new DataError(name, "It is empty. Give one time on each line.");
  const advice = `There are no rows with numbers below ${cite(filled(last.cells).join(", "))}. Give one time on each line.`;
  return new DataError(name, advice, { line: last.line });
}

function leftOutSentence({ count, first }: RowTally, kind: string): string[] {
  if (!first) return [];
  const place = `line ${first.line}, ${cite(filled(first.cells).join(" "))}`;
  return [
    count === 1 ? `1 row ${kind} was left out: ${place}.` : `${count} rows ${kind} were left out, from ${place}.`,
  ];
}

function tell({ comments, headers, footers }: SkippedRows, explanation: string[], notes: Note[]): void {
  explanation.push(...leftOutSentence(comments, "of comment"), ...leftOutSentence(headers, "with the header again"));
  for (const sentence of leftOutSentence(footers, "below the table")) {
    notes.push({ code: "footer-left-out", message: `${sentence} Check that no unit is there.` });
  }
}

/** A sum with no label looks like one more unit, and a long life could equal the sum by chance. */
function unlabelledTotal(rows: readonly Row[]): Note[] {
  const last = rows[rows.length - 1];
  const isSum = (cell: string, column: number): boolean =>
    (["point", "comma"] as const).some((mark) => {
      const values = rows.slice(0, -1).flatMap(({ cells }) => spellingOf(cells[column])?.[mark] || []);
      const sum = values.reduce((total, value) => total + value, 0);
      return new Set(values).size > 3 && Math.abs(sum / (spellingOf(cell)?.[mark] ?? NaN) - 1) < 1e-9;
    });
  const total = last.cells.find(isSum);
  if (total === undefined) return [];
  const message = `${cite(total)} on line ${last.line} is the sum of the numbers above it, and was read as data. If it is a total, remove it.`;
  return [{ code: "possible-total", message }];
}
