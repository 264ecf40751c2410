import { cite } from "../../wording";
import type { Columns } from "./columns";
import { findDateOrder } from "./date-order";
import { dateParser, DAY, isDayNumber } from "./date-parser";
import { measureOf } from "./headers";
import type { Layout } from "./layout";
import { serviceReader } from "./service";
import { headedTimes } from "./times";

function isDated(columns: Columns, column: number): boolean {
  const header = columns.header(column);
  const promises =
    /date|datum|fecha|install|remov|commission|\bon$/i.test(header) && !measureOf(header) && !/\bage\b/i.test(header);
  return (
    columns.kind(column) === "dates" || (promises && columns.kind(column) !== "text" && !columns.is(column, "label"))
  );
}

/** Columns of dates, and of numbers under a header that promises dates or, beside an installation, allows them. */
export function dated(columns: Columns): number[] {
  const hasInstallation =
    columns.get("installed") !== undefined || columns.having("installed").some((column) => isDated(columns, column));
  const holdsDayNumbers = (column: number): boolean => {
    if (columns.kind(column) !== "numbers" || measureOf(columns.header(column))) return false;
    if (columns.is(column, "lastSeen")) return columns.profile(column).values.some(isDayNumber);
    // “Failed” over five digits could be a life too, unless the installations are written in the same way.
    const isBesideNumbers = (): boolean =>
      columns.table.sample.every((row) => row.some((cell, other) => other !== column && isDayNumber(cell)));
    const isRemoval = /^(fail(ed|ure)|replaced|retired)$/i.test(columns.header(column));
    return hasInstallation && isRemoval && columns.profile(column).values.every(isDayNumber) && isBesideNumbers();
  };
  return columns.free((column) => isDated(columns, column) || holdsDayNumbers(column));
}

/** The dates on which units entered and left service. Ages are in days. */
export const twoDates: Layout = {
  keys: ["installed", "removed"],
  hasStatus: true,
  fits(columns) {
    const dates = dated(columns);
    return dates.length > 1 && headedTimes(columns).every((column) => dates.includes(column));
  },
  open(columns) {
    const { table } = columns;
    const first = columns.require(
      "installed",
      "the dates of installation",
      () =>
        dated(columns).filter(
          (column) => columns.is(column, "installed") && !columns.is(column, "removed", "lastSeen"),
        ),
      () => {
        const others = dated(columns).filter((column) => !columns.is(column, "removed", "lastSeen", "afterFailure"));
        return !table.header && others.length === 2 ? [others[0]] : others;
      },
    );
    const last = columns.require(
      "removed",
      "the dates of failure or removal",
      () => dated(columns).filter((column) => columns.is(column, "removed") && !columns.is(column, "lastSeen")),
      () => dated(columns),
    );
    const until = dated(columns).find((column) => columns.is(column, "lastSeen"));
    if (until !== undefined) columns.reserve(until);
    requireDays(columns);

    const { read, asRead } = dateReader(columns, until === undefined ? [first, last] : [first, last, until]);
    const age = (cells: readonly string[], end: number, line: number): number =>
      (read(cells[end], end, line) - read(cells[first], first, line)) / DAY;
    const sentence = `Ages are the days from ${columns.label(first)} to ${columns.label(last)}${asRead}.`;
    return { ...serviceReader(columns, { first, last, until, noun: "date", age }, sentence), unit: "days" };
  },
};

export function requireDays(columns: Columns): void {
  if ((measureOf(columns.options.unit ?? "") ?? "days") === "days") return;
  columns.refuse("unit", "Ages from dates are in days, and “unit” only labels them. Remove it, or give “unit: days”.");
}

interface DateReader {
  /** Milliseconds since 1970. */
  readonly read: (cell: string, column: number, line: number) => number;
  /** A clause that names the order of day and month, where that matters. */
  readonly asRead: string;
}

/** Reads the dates in these columns, in the one order that they all bear out. */
export function dateReader(columns: Columns, dateColumns: readonly number[]): DateReader {
  const order = columns.options.dates ?? findDateOrder(columns, dateColumns);
  if (order) columns.chosen.dates = order;
  const parse = dateParser(order ?? "day-first");
  const inOrder = order?.replace("-", " ");
  return {
    asRead: inOrder ? `, read ${inOrder}` : "",
    read(cell, column, line) {
      const date = parse(cell);
      if (!Number.isNaN(date)) return date;
      const meterHint = /^\d+$/.test(cell) ? " For a meter's readings, give its “unit”, such as km." : "";
      const advice = `${cite(cell)} in ${columns.label(column)} is not a date${inOrder ? ` when read ${inOrder}` : ""}. Write dates like 2021-03-17, or give a column of ages.${meterHint}`;
      return columns.refuseRow(line, advice);
    },
  };
}
