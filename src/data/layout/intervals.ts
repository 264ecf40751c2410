import { INFINITE } from "../table/compound-times";
import { cite } from "../../wording";
import { ageReader, type CellReader, isMissing } from "./cells";
import type { Columns } from "./columns";
import { isDayNumber, isYear } from "./date-parser";
import { measureOf } from "./headers";
import type { Layout } from "./layout";
import { meaningOf } from "./status-words";
import { headedTimes } from "./times";

function starts(columns: Columns): number[] {
  return columns.having("start", "numbers", "empty");
}

/** Weibull++ pairs “Last Inspected” with a plain column of times. */
function ends(columns: Columns, start: number): number[] {
  const headed = columns.having("end").filter((column) => columns.kind(column) !== "dates");
  return headed.length > 0 || !columns.is(start, "bound") ? headed : headedTimes(columns);
}

/** “Start” and “end” also head the entry and exit ages of R and lifelines, and dates that have lost their format. */
function refuseOtherMeanings(columns: Columns, start: number, end: number): void {
  if (columns.is(start, "bound")) return;
  const [first, last] = [columns.nameOf(start), columns.nameOf(end)];
  const both = columns.labels([start, end], "and");
  const between = { label: "Ages between which a unit failed", keys: { start: first, end: last } };
  const prompt = `What do ${both} hold?`;
  const areAll = (test: (cell: string) => boolean): boolean =>
    columns.table.sample.every((row) => test(row[start]) && (isMissing(row[end]) || test(row[end])));
  if (areAll(isYear) && (measureOf(columns.header(start)) ?? "years") === "years") {
    const years = { label: "Calendar years of installation and removal", keys: { installed: first, removed: last } };
    const advice = `${both} could be ages or calendar years. Name them with “start” and “end” if ages, or with “installed” and “removed” if years.`;
    columns.refuse("start", advice, { prompt, choices: [years, between] });
  }
  if (areAll(isDayNumber)) {
    const dates = { label: "Dates, as a spreadsheet's day numbers", keys: { installed: first, removed: last } };
    const advice = `${both} could be ages or a spreadsheet's dates. Name them with “start” and “end”, or with “installed” and “removed”.`;
    columns.refuse("start", advice, { prompt, choices: [dates, between] });
  }
  const status = columns.get("status");
  if (status === undefined || columns.get("entry") !== undefined) return;
  const saysInterval = columns.profile(status).values.some((code) => /left|interval/.test(meaningOf(code) ?? ""));
  if (saysInterval || columns.profile(end).hasGaps) return;
  if (columns.table.sample.some((row) => row[start] === row[end] || INFINITE.test(row[end]))) return;
  const watched = {
    label: "Ages between which a unit was watched",
    detail: "It failed or was suspended at the second",
    keys: { entry: first, time: last },
  };
  const metered = {
    label: "A meter's readings when a unit was fitted and removed",
    keys: { installed: first, removed: last },
  };
  const advice = `Beside a status, ${both} could be the ages between which a unit failed, or those between which it was watched. Name them with “start” and “end” for the first, or with “entry” and “time” for the second. For a meter's readings, use “installed” and “removed”.`;
  columns.refuse("start", advice, { prompt, choices: [between, watched, metered] });
}

/** The ages between which units failed. An open end is a suspension, and an open start a failure before the end. */
export const intervals: Layout = {
  keys: ["start", "end"],
  hasStatus: true,
  fits: (columns) => starts(columns).some((start) => ends(columns, start).length > 0),
  open(columns) {
    const { table, options } = columns;
    const first = columns.require("start", "the starts of the intervals", () => starts(columns));
    const last = columns.require("end", "the ends of the intervals", () => ends(columns, first));
    const openReader = (column: number): CellReader => {
      const readAge = ageReader(table, column);
      return (cell, line) =>
        INFINITE.test(cell) && cell.startsWith("-") === (column === first) ? NaN : readAge(cell, line);
    };
    const [readStart, readEnd] = [openReader(first), openReader(last)];
    return {
      verify() {
        if (options.start === undefined && options.end === undefined) refuseOtherMeanings(columns, first, last);
      },
      read(cells, line, meaning, rows) {
        const given = readStart(cells[first], line);
        if (columns.convention?.isFirstAgeAlone && meaning && meaning !== "interval")
          return rows.addAge(given, meaning);
        const start = given || 0;
        const end = readEnd(cells[last], line);
        const isOpen = Number.isNaN(end) || (end === 0 && start > 0);
        if (isOpen && Number.isNaN(given)) return rows.addAge(NaN, "failure");
        if (isOpen && meaning && meaning !== "suspension") {
          columns.refuseRow(
            line,
            `The status is a failure, but ${columns.label(last)} is open. Give the age by which the unit had failed.`,
          );
        }
        if (isOpen) return rows.add(start, Infinity);
        if (end < start) {
          columns.refuseRow(
            line,
            `The interval from ${cite(cells[first])} to ${cite(cells[last])} ends before it starts. Correct it.`,
          );
        }
        if (meaning === "suspension") rows.add(end, Infinity);
        else rows.add(meaning === "left" && start === end ? 0 : start, end);
      },
      explain: () => [
        `Units failed between the ages in ${columns.labels([first, last], "and")}; an open end is a suspension.`,
      ],
    };
  },
};
