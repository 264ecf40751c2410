import { DataError } from "../data-error";
import { cite } from "../wording";
import type { Columns } from "./columns";
import { findDateOrder } from "./date-order";
import { dateParser, DAY, isDayNumber } from "./date-parser";
import { measureOf } from "./headers";
import type { Layout } from "./layout";
import { serviceReader } from "./service";
import { headedTimes } from "./times";

/** Columns of dates, and of numbers under a header that promises dates. */
export function dated(columns: Columns): number[] {
  return columns.free((column) => {
    const header = columns.table.header?.[column] ?? "";
    const promises =
      /date|datum|fecha|install|remov|commission|\bon$/i.test(header) && !measureOf(header) && !/\bage\b/i.test(header);
    const isDayLastSeen =
      columns.is(column, "lastSeen") &&
      !measureOf(header) &&
      columns.kind(column) === "numbers" &&
      columns.profile(column).values.some(isDayNumber);
    return (
      isDayLastSeen ||
      columns.kind(column) === "dates" ||
      (promises && columns.kind(column) !== "text" && !columns.is(column, "label"))
    );
  });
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
    const { table, options } = columns;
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
    if (options.unit !== undefined && (measureOf(options.unit) ?? "days") !== "days") {
      columns.refuse(
        "unit",
        `Ages from dates are in days, and “unit” only labels them. Remove it, or give “unit: days”.`,
      );
    }

    const { read, asRead } = dateReader(columns, until === undefined ? [first, last] : [first, last, until]);
    const age = (cells: readonly string[], end: number, line: number): number =>
      (read(cells, end, line) - read(cells, first, line)) / DAY;
    const sentence = `Ages are the days from ${columns.label(first)} to ${columns.label(last)}${asRead}.`;
    return { ...serviceReader(columns, { first, last, until, noun: "date", age }, sentence), unit: "days" };
  },
};

interface DateReader {
  /** Milliseconds since 1970. */
  readonly read: (cells: readonly string[], column: number, line: number) => number;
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
    read(cells, column, line) {
      const date = parse(cells[column]);
      if (!Number.isNaN(date)) return date;
      const advice = `${cite(cells[column])} in ${columns.label(column)} is not a date${inOrder ? ` when read ${inOrder}` : ""}. Write dates like 2021-03-17, or give a column of ages.`;
      throw new DataError(columns.table.name, advice, { line });
    },
  };
}
