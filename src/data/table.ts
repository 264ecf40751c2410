import { cite } from "./wording";

export type RowVisitor = (cells: readonly string[], line: number) => void;

/** Rows of trimmed text. They are visited and not kept, so that a large file costs only its numbers. */
export interface Table {
  readonly name: string;
  /** Absent when the first row is data. */
  readonly header?: readonly string[];
  readonly width: number;
  readonly separator?: string;
  /** The first rows below the header, from which the columns are told apart. */
  readonly sample: readonly (readonly string[])[];
  /** Visits the rows that are not blank. Each has at least `width` cells. Lines count from 1. */
  forEachRow(visit: RowVisitor): void;
}

export const SAMPLE_ROWS = 200;

/** What to call a column in a message. */
export function columnLabel(table: Table, column: number): string {
  return table.header?.[column] ? cite(table.header[column]) : `column ${column + 1}`;
}
