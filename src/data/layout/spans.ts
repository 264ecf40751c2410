import { DataError } from "../data-error";
import type { Table } from "../table";
import { type Ends, openRangeOf, rangeOf } from "../table/compound-times";
import { cite } from "../../wording";
import { ageReader, isMissing } from "./cells";
import type { Columns } from "./columns";
import { numbersWithin } from "./numbers-within";
import { headedTimes, pickTime } from "./times";
import type { AgeSpan } from "./age-span";

const RANGE_HEADER = /\b(intervals?|ranges?|class|bins?|bands?|period|bracket|intervall|klasse)\b/;

export interface SpanReader {
  /** The column or columns, for a message. */
  readonly label: string;
  readonly unit?: string;
  read(cells: readonly string[], line: number): AgeSpan;
}

function holdsRanges({ table }: Columns, column: number): boolean {
  return table.sample.some((row) => rangeOf(row[column]));
}

/** The column of ages, if it is plain which one that is and it holds ranges. */
export function rangeColumn(columns: Columns): number | undefined {
  const named = columns.get("time");
  if (named !== undefined) return holdsRanges(columns, named) ? named : undefined;
  const ranged = columns.free((column) => holdsRanges(columns, column));
  if (ranged.length === 0) return undefined;
  const isAge = (column: number): boolean => columns.is(column, "time") && !columns.is(column, "otherTime", "date");
  const headed = [...new Set([...headedTimes(columns), ...ranged.filter(isAge)])];
  const hasOtherNumbers =
    columns.free(
      (column) =>
        !ranged.includes(column) &&
        columns.kind(column) === "numbers" &&
        !columns.is(column, "label", "count", "maybeCount", "status", "failedFlag", "suspensions"),
    ).length > 0;
  const mayBeAges = (column: number): boolean =>
    RANGE_HEADER.test(columns.words(column)) ||
    (!hasOtherNumbers && !columns.is(column, "label", "date") && (!columns.table.header || columns.table.width === 1));
  const candidates = headed.length > 0 ? headed : ranged.filter(mayBeAges);
  return candidates.length === 1 && ranged.includes(candidates[0]) ? candidates[0] : undefined;
}

/** Reads a column whose cells are ages, ranges or open ranges. `title` is a cell that is none of these. */
export function rangeReader(columns: Columns, column: number, title?: string): SpanReader {
  const endsOf = (cell: string): Ends => rangeOf(cell) ?? openRangeOf(cell) ?? [cell, cell];
  const table = numbersWithin(columns, column, (cell) => (cell === title ? [] : endsOf(cell)));
  const readAge = ageReader(table, column);
  return {
    label: columns.label(column),
    unit: table.numbers(column).unit,
    read(cells, line) {
      const cell = cells[column];
      if (isMissing(cell)) return { start: NaN, end: NaN };
      const [low, high] = endsOf(cell);
      const span = { start: low === "" ? 0 : readAge(low, line), end: high === "" ? Infinity : readAge(high, line) };
      return inOrder(table, span, cite(cell), line);
    },
  };
}

/** The columns of the starts and ends of intervals, if there is one of each. */
function intervalColumns(columns: Columns): [number, number] | undefined {
  if (columns.get("time") !== undefined) return undefined;
  const [starts, ends] = (["start", "end"] as const).map((key) => {
    const named = columns.get(key);
    return named === undefined ? columns.having(key, "numbers") : [named];
  });
  return starts.length === 1 && ends.length === 1 ? [starts[0], ends[0]] : undefined;
}

/** Whether the headers show where the ages of a table of counts are. */
export function hasSpans(columns: Columns): boolean {
  return (
    columns.get("time") !== undefined ||
    headedTimes(columns).length > 0 ||
    rangeColumn(columns) !== undefined ||
    intervalColumns(columns) !== undefined
  );
}

/** Takes the ages of a table of counts: the two ends of intervals, a column of ranges or a column of times. */
export function pickSpans(columns: Columns): SpanReader {
  const { table } = columns;
  const pair = intervalColumns(columns);
  if (pair) {
    const [readStart, readEnd] = (["start", "end"] as const).map((key, side) =>
      ageReader(
        table,
        columns.require(key, `the ${key}s of the intervals`, () => [pair[side]]),
      ),
    );
    return {
      label: columns.labels(pair, "and"),
      read(cells, line) {
        const [low, high] = pair.map((column) => cells[column]);
        const [start, end] = [readStart(low, line), /^(inf(inity)?|∞)$/i.test(high) ? NaN : readEnd(high, line)];
        if (Number.isNaN(start) && Number.isNaN(end)) return { start, end };
        const span = { start: start || 0, end: Number.isNaN(end) ? Infinity : end };
        return inOrder(table, span, `from ${cite(low)} to ${cite(high)}`, line);
      },
    };
  }
  const ranged = rangeColumn(columns);
  const column = ranged === undefined ? pickTime(columns) : columns.require("time", "the times", () => [ranged]);
  if (holdsRanges(columns, column)) return rangeReader(columns, column);
  const readAge = ageReader(table, column);
  return {
    label: columns.label(column),
    read(cells, line) {
      const age = readAge(cells[column], line);
      return { start: age, end: age };
    },
  };
}

function inOrder(table: Table, span: AgeSpan, written: string, line: number): AgeSpan {
  if (span.end >= span.start) return span;
  throw new DataError(table.name, `The interval ${written} ends before it starts. Correct it.`, { line });
}
