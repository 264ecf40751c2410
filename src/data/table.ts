import type { Note } from "../engine/life-data";
import { cite } from "../wording";

export type RowVisitor = (cells: readonly string[], line: number) => void;

/** Rows of trimmed text. They are visited and not kept, so that a large file costs only its numbers. */
export interface Table {
  readonly name: string;
  /** Absent when the first row is data. */
  readonly header?: readonly string[];
  readonly width: number;
  /** `keepsAllRows` held: titles, headers and totals are all visited as rows. */
  readonly hasAllRows?: boolean;
  readonly separator?: string;
  /** The first rows below the header, from which the columns are told apart. */
  readonly sample: readonly (readonly string[])[];
  /** The titles, comments and footers, which may explain the codes. Those far down are added once the rows have been visited. */
  readonly comments: string[];
  /** Visits the rows that are not blank. Each has at least `width` cells. Lines count from 1. */
  forEachRow(visit: RowVisitor): void;
  /** How the file was read. Like `notes`, it is complete once the rows have been visited. */
  readonly explanation: string[];
  readonly notes: Note[];
  /** The keys that a generated notebook should spell out. */
  readonly chosen: Record<string, string>;
  /** Ask only for columns that will be used: a column that cannot be read with certainty throws a DataError. */
  numbers(column: number): NumberReader;
}

/** Knows a column's decimal mark, its thousands separators and the unit in its cells. */
export interface NumberReader {
  /** NaN unless the cell is a number. Take off a suspension's + first. */
  parse(cell: string): number;
  readonly unit?: string;
}

/** The keys of a data block that say how to read the file. */
export interface TableOptions {
  readonly encoding?: string;
  readonly separator?: string;
  readonly sheet?: string | number;
  readonly decimal?: string;
  /** True when the user named a column, so that one line of numbers is a row and not a list. */
  readonly namesColumns?: boolean;
  /** Told the first rows, it says that the caller will find the header and the data itself. */
  readonly keepsAllRows?: (head: readonly { cells: readonly string[]; line: number }[]) => boolean;
}

export const SAMPLE_ROWS = 200;

/** A column's header, or else its number. */
export function columnTitle({ header }: Table, column: number): string {
  return header?.[column] || `column ${column + 1}`;
}

/** What to call a column in a message. */
export function columnLabel(table: Table, column: number): string {
  return table.header?.[column] ? cite(table.header[column]) : `column ${column + 1}`;
}
