import { countReader, isMissing } from "./cells";
import type { Layout } from "./layout";
import { hasSpans, pickSpans } from "./spans";

/** A column of times, or intervals, beside the numbers of units that failed and that were suspended at each. */
export const tallies: Layout = {
  keys: ["time", "start", "end"],
  hasStatus: false,
  fits(columns) {
    const [failures, suspensions] = [columns.having("failures", "numbers"), columns.having("suspensions", "numbers")];
    const counts = [...failures, ...suspensions].filter((column) => !columns.is(column, "time"));
    const isOpen = columns.isOpen("status") && !columns.hasCodes;
    return isOpen && failures.length === 1 && suspensions.length === 1 && counts.length === 2 && hasSpans(columns);
  },
  open(columns) {
    if (columns.get("log") !== undefined)
      columns.refuse(
        "log",
        "Each row counts failures and suspensions, so it is not a reading of one unit. Remove “log”.",
      );
    if (columns.get("count") !== undefined)
      columns.refuse("count", "Other columns already count each row's failures and suspensions. Give “count: none”.");
    const [failed, suspended] = (["failures", "suspensions"] as const).map((role) => {
      const [column] = columns.having(role, "numbers");
      columns.reserve(column);
      return { column, readCount: countReader(columns.table, column) };
    });
    const spans = pickSpans(columns);
    // The counts are these two columns, so a third is the number at risk or a total.
    if (columns.isOpen("count")) columns.chosen.count = "none";
    const count = ({ column, readCount }: typeof failed, cells: readonly string[], line: number): number =>
      isMissing(cells[column]) ? 0 : readCount(cells[column], line);
    return {
      unit: spans.unit,
      read(cells, line, _, rows) {
        const span = spans.read(cells, line);
        rows.addFailedWithin(span, count(failed, cells, line));
        rows.addSuspendedWithin(span, count(suspended, cells, line));
      },
      explain: () => [
        `${columns.label(failed.column)} and ${columns.label(suspended.column)} count the units that failed and that were suspended at each time in ${spans.label}.`,
      ],
    };
  },
};
