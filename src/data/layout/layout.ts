import type { ReadOptions } from "../reading";
import type { Collector } from "./collector";
import type { ColumnKey, Columns } from "./columns";
import type { Meaning } from "./status-words";

/** One way of keeping the ages of units in a table. */
export interface Layout {
  /** The value of the key `layout` that chooses it. */
  readonly name?: ReadOptions["layout"];
  /** Any of these keys narrows the choice to the layouts that have it. The last of those is used if none fits. */
  readonly keys: readonly ColumnKey[];
  /** False when the columns themselves tell failures from suspensions. */
  readonly hasStatus: boolean;
  /** Whether the headers and cells call for this layout. */
  fits(columns: Columns): boolean;
  /** Takes the layout's columns. */
  open(columns: Columns): RowReader;
}

export interface RowReader {
  /** Once the status is known, refuses columns that could then mean something else. */
  verify?(): void;
  /** Adds a row's units to the collector. The meaning is that of its status, if there is such a column. */
  read(cells: readonly string[], line: number, meaning: Meaning | undefined, rows: Collector): void;
  /** After the last row: how the columns were read. */
  explain(): string[];
  readonly unit?: string;
}
