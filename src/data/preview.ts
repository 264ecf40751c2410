import { COLUMN_KEYS, type Columns } from "./layout/columns";
import type { Preview } from "./reading";
import { columnTitle } from "./table";

export const PREVIEW_ROWS = 5;

/** A header that is long, needs quotes, holds unseen characters, or is a word that a key has a meaning for. */
const AWKWARD = /^.{61}|^,|["#\p{C}\u2028\u2029]|^(none|single)$/iu;

function plainName(columns: Columns, column: number): string {
  const name = columns.nameOf(column);
  const position = String(column + 1);
  // A header that is itself this number would win over the position.
  return AWKWARD.test(name) && !columns.table.header?.includes(position) ? position : name;
}

export function previewOf(columns: Columns): Preview {
  const { header, sample, width } = columns.table;
  const unused = new Set(columns.free());
  const keys = Array.from({ length: width }, (_, column) => COLUMN_KEYS.find((key) => columns.get(key) === column));
  return {
    header: keys.map((_, column) => columnTitle(columns.table, column)),
    rows: sample.slice(0, PREVIEW_ROWS).map((row) => row.slice(0, width)),
    roles: keys.map(
      (key, column) =>
        key ?? (columns.stresses.includes(column) ? "stress" : unused.has(column) ? "passed-over" : "by-header"),
    ),
    ...((header || width > 1) && { names: keys.map((_, column) => plainName(columns, column)) }),
  };
}
