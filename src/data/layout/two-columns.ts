import { ageReader } from "./cells";
import type { Layout } from "./layout";
import { headedTimes } from "./times";

/** The times of failures in one column, and those of suspensions in another. */
export const twoColumns: Layout = {
  keys: ["failures", "suspensions"],
  hasStatus: false,
  fits(columns) {
    const suspensions = columns.having("suspensions", "numbers", "empty");
    if (columns.table.width === 1) return suspensions.length === 1;
    const failures = columns.having("failures", "numbers", "empty");
    if (suspensions.length === 0 || failures.length === 0) return false;
    if (!columns.isOpen("status") || columns.hasCodes) return false;
    const [failed, suspended] = [failures[0], suspensions[0]];
    const isFlag = columns.profile(suspended).values.every((cell) => /^[01]$/.test(cell));
    if (isFlag && columns.kind(suspended) !== "empty") return false;
    if (headedTimes(columns).some((column) => column !== failed) || columns.having("start", "numbers").length > 0)
      return false;
    const others = columns.free(
      (column) =>
        column !== failed &&
        column !== suspended &&
        columns.kind(column) === "numbers" &&
        !columns.is(column, "label", "count"),
    );
    if (others.length === 0 || columns.is(failed, "time")) return true;
    const both = columns.labels([failed, suspended], "and");
    const keys = { failures: columns.nameOf(failed), suspensions: columns.nameOf(suspended) };
    return columns.refuse(
      "time",
      `${both} could hold times or counts. If times, name them with “failures” and “suspensions”. If counts, name the column of times with “time”.`,
      {
        prompt: "Where are the times?",
        choices: [{ label: `In ${both}`, keys }, ...others.map((column) => columns.choice("time", column))],
      },
    );
  },
  open(columns) {
    const { table } = columns;
    const sides = (["failures", "suspensions"] as const).flatMap((key) => {
      const column = columns.pick(key, `the times of ${key}`, () => columns.having(key, "numbers", "empty"));
      const meaning = key === "failures" ? ("failure" as const) : ("suspension" as const);
      return column === undefined ? [] : [{ key, column, meaning, readAge: ageReader(table, column) }];
    });
    return {
      read(cells, line, _, rows) {
        let filled = 0;
        for (const { column, meaning, readAge } of sides) {
          const cell = cells[column];
          const age = readAge(meaning === "suspension" && cell.endsWith("+") ? cell.slice(0, -1).trim() : cell, line);
          if (Number.isNaN(age)) continue;
          if (++filled > 1 && rows.units !== 1) {
            const advice = "One count stands beside both a failure and a suspension. Give each a row of its own.";
            columns.refuseRow(line, advice);
          }
          rows.addAge(age, meaning);
        }
      },
      explain: () => sides.map(({ key, column }) => `The times of ${key} are in ${columns.label(column)}.`),
    };
  },
};
