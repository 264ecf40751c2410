import { ageReader, countReader, isMissing } from "./cells";
import type { Layout } from "./layout";
import { headedTimes, pickTime } from "./times";

/** A column of times, beside the numbers of units that failed and that were suspended at each. */
export const tallies: Layout = {
  keys: ["time"],
  hasStatus: false,
  fits(columns) {
    const [failures, suspensions] = [columns.having("failures", "numbers"), columns.having("suspensions", "numbers")];
    const counts = [...failures, ...suspensions].filter((column) => !columns.is(column, "time"));
    const hasTime = columns.get("time") !== undefined || headedTimes(columns).length > 0;
    const isOpen = columns.isOpen("status") && !columns.hasCodes;
    return hasTime && isOpen && failures.length === 1 && suspensions.length === 1 && counts.length === 2;
  },
  open(columns) {
    const [failed, suspended] = (["failures", "suspensions"] as const).map((role) => {
      const [column] = columns.having(role, "numbers");
      columns.reserve(column);
      return { column, readCount: countReader(columns.table, column) };
    });
    const time = pickTime(columns);
    const readAge = ageReader(columns.table, time);
    // The counts are these two columns, so a third is the number at risk or a total.
    if (columns.isOpen("count")) columns.chosen.count = "none";
    const count = ({ column, readCount }: typeof failed, cells: readonly string[], line: number): number =>
      isMissing(cells[column]) ? 0 : readCount(cells[column], line);
    return {
      read(cells, line, _, rows) {
        const age = readAge(cells[time], line);
        rows.addAge(age, "failure", count(failed, cells, line));
        rows.addAge(age, "suspension", count(suspended, cells, line));
      },
      explain: () => [
        `${columns.label(failed.column)} and ${columns.label(suspended.column)} count the units that failed and that were suspended at each time in ${columns.label(time)}.`,
      ],
    };
  },
};
