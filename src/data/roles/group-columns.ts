import { isMissing } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { SAMPLE_ROWS } from "../table";

const MOST_GROUPS_OFFERED = 12;
const FEWEST_ROWS_IN_GROUP = 3;

/** The unread columns that could split the units into groups, judged by the first rows so as to cost no pass over the file. */
export function groupColumns(columns: Columns): number[] {
  const { sample, header } = columns.table;
  if (!header || !columns.isOpen("by") || columns.options.layout !== undefined) return [];
  return columns.free((column) => {
    const cells = sample.map((row) => row[column]);
    // What is known only of failed units would part them from the survivors.
    if (columns.is(column, "mode", "afterFailure", "status", "remark") || cells.some(isMissing)) return false;
    const isHeaded = columns.is(column, "group", "loading", "side");
    const { size } = new Set(cells);
    // A long table that is sorted by group may show only one in its first rows.
    if (size === 1) return isHeaded && sample.length >= SAMPLE_ROWS;
    const isFew = size <= MOST_GROUPS_OFFERED && size * FEWEST_ROWS_IN_GROUP <= cells.length;
    return isFew && (isHeaded || columns.kind(column) === "text");
  });
}
