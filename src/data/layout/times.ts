import { askAboutTime } from "../roles/doubtful-times";
import { weighing } from "../roles/evidence";
import { cite } from "../../wording";
import { ageReader } from "./cells";
import type { Columns } from "./columns";
import type { Layout } from "./layout";

/** The unused columns whose header and cells both speak of an age. */
export function headedTimes(columns: Columns): number[] {
  return weighing(columns, "time", "clear");
}

export function pickTime(columns: Columns): number {
  const numeric = (): number[] => weighing(columns, "time", "possible");
  const isCode = (column: number): boolean => columns.profile(column).values.every((cell) => /^[012]$/.test(cell));
  // With no status beside it, 1, 2, 3 may as well be the months of a table of counts.
  const isRowNumber = (column: number): boolean =>
    columns.profile(column).isSequence &&
    columns.table.sample.length > 4 &&
    columns.free((other) => columns.kind(other) === "text").length > 0;
  const isNamed = !columns.isOpen("time");
  const time = columns.require(
    "time",
    "the times",
    () => (columns.table.width === 1 ? columns.free() : headedTimes(columns)),
    () => numeric().filter((column) => !isCode(column) && !isRowNumber(column)),
    numeric,
  );
  if (!isNamed) askAboutTime(columns, time);
  return time;
}

/** One column of times. `500+` and `>500` are suspensions, and `<500` is a failure before 500. */
export const times: Layout = {
  keys: ["time", "renewal"],
  hasStatus: true,
  fits: () => true,
  open(columns) {
    const { table } = columns;
    const column = pickTime(columns);
    const readAge = ageReader(table, column);
    const marks = new Set<string>();
    return {
      read(cells, line, status, rows) {
        const cell = cells[column];
        let meaning = status ?? "failure";
        let number = cell;
        const mark = cell.endsWith("+") ? "+" : cell[0] === ">" || cell[0] === "<" ? cell[0] : undefined;
        if (mark && cell.length > 1 && cell !== "<NA>") {
          number = (mark === "+" ? cell.slice(0, -1) : cell.slice(1)).trim();
          meaning = mark === "<" ? "left" : "suspension";
          marks.add(mark);
          if (status && (status === "suspension") !== (meaning === "suspension")) {
            const advice = `The ${mark} in ${cite(cell)} marks a ${mark === "<" ? "failure" : "suspension"}, but the status says otherwise. Change one.`;
            columns.refuseRow(line, advice);
          }
        }
        const age = readAge(number, line);
        if (Number.isNaN(age) && status !== "failure" && columns.is(column, "failures")) {
          const advice = `${columns.label(column)} is empty, so this unit may not have failed. Give the time for which it ran, with a + after it, or remove the row.`;
          columns.refuseRow(line, advice);
        }
        if (Number.isNaN(age) && !columns.isOpen("renewal")) {
          const advice = `${columns.label(column)} is empty. With “renewal”, leaving the row out would join two units' lives. Give its time.`;
          columns.refuseRow(line, advice);
        }
        rows.addAge(age, meaning);
      },
      explain: () => [
        ...(table.width > 1 ? [`The times are in ${columns.label(column)}.`] : []),
        ...[...marks].map((mark) => `A ${mark} marks a ${mark === "<" ? "failure before that time" : "suspension"}.`),
        ...(marks.size === 0 && columns.get("status") === undefined ? ["Every time is a failure."] : []),
      ],
    };
  },
};
