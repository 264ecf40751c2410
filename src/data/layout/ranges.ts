import { cite } from "../../wording";
import type { Layout } from "./layout";
import { rangeColumn, rangeReader } from "./spans";

/** One column of ranges such as `100-200`, within which units failed. An open end is a suspension. */
export const ranges: Layout = {
  keys: ["time"],
  hasStatus: true,
  fits: (columns) => rangeColumn(columns) !== undefined && columns.isOpen("renewal"),
  open(columns) {
    const column = columns.require("time", "the times", () => [rangeColumn(columns) ?? []].flat());
    const spans = rangeReader(columns, column);
    // Beside ranges, “Failures” can only count the units in each.
    columns.pick("count", "the number of units", () =>
      columns
        .having("failures", "numbers")
        .filter((other) => columns.profile(other).values.some((cell) => Number(cell) > 1)),
    );
    return {
      unit: spans.unit,
      read(cells, line, status, rows) {
        const { start, end } = spans.read(cells, line);
        if (end === Infinity && status && status !== "suspension") {
          const advice = `The status is a failure, but ${cite(cells[column])} has no end. Give the age by which the unit had failed.`;
          columns.refuseRow(line, advice);
        }
        if (end === Infinity) rows.add(start, end);
        else if (status === "suspension") rows.addSuspendedWithin({ start, end });
        else if (start < end) rows.add(start, end);
        else rows.addAge(end, status ?? "failure");
      },
      explain: () => [`Units failed within the ranges in ${spans.label}; a range with no end is a suspension.`],
    };
  },
};
