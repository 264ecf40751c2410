import { DataError } from "../data-error";
import { cite } from "../wording";
import { isMissing } from "./cells";
import type { Columns } from "./columns";
import { findDateOrder } from "./date-order";
import { dateParser, DAY } from "./date-parser";
import { measureOf } from "./headers";
import type { Layout } from "./layout";
import { headedTimes } from "./times";

const STILL_THERE = /^(9999-12-31|31.12.9999|12.31.9999|(still )?(running|in service))/i;

/** Columns of dates, and of numbers under a header that promises dates. */
function dated(columns: Columns): number[] {
  return columns.free((column) => {
    const header = columns.table.header?.[column] ?? "";
    const promises =
      /date|datum|fecha|install|remov|commission|\bon$/i.test(header) && !measureOf(header) && !/\bage\b/i.test(header);
    return (
      columns.kind(column) === "dates" || (promises && columns.kind(column) !== "text" && !columns.is(column, "label"))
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
        const others = dated(columns).filter((column) => !columns.is(column, "removed", "lastSeen"));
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

    const order = options.dates ?? findDateOrder(columns, until === undefined ? [first, last] : [first, last, until]);
    if (order) columns.chosen.dates = order;
    const parse = dateParser(order ?? "day-first");
    const refuse = (advice: string, line: number): never => {
      throw new DataError(table.name, advice, { line });
    };
    const readDate = (cells: readonly string[], column: number, line: number): number => {
      const date = parse(cells[column]);
      if (!Number.isNaN(date)) return date;
      const asRead = order ? ` when read ${order.replace("-", " ")}` : "";
      return refuse(
        `${cite(cells[column])} in ${columns.label(column)} is not a date${asRead}. Write dates like 2021-03-17, or give a column of ages.`,
        line,
      );
    };
    return {
      unit: "days",
      verify() {
        if (columns.get("status") !== undefined || !columns.isOpen("status") || !columns.is(last, "lastSeen")) return;
        const advice = `${columns.label(last)} does not say which units failed. Add a status column, or give “status: none” if all did.`;
        columns.refuse("status", advice, {
          prompt: "Did every unit fail?",
          choices: [{ label: "Every unit failed", keys: { status: "none" } }],
        });
      },
      read(cells, line, status, rows) {
        const isOpen = isMissing(cells[last]) || STILL_THERE.test(cells[last]);
        if (isMissing(cells[first])) return rows.addAge(NaN, "failure");
        if (isOpen && status && status !== "suspension") {
          refuse(`The status is a failure, but ${columns.label(last)} has no date. Fill it in.`, line);
        }
        const end = isOpen ? until : last;
        if (end === undefined || isMissing(cells[end])) {
          const advice = `${columns.label(last)} has no date, so the unit's age is unknown. For units still in service, put the date on which they were last seen working in a column headed “Last seen”.`;
          return refuse(advice, line);
        }
        const age = (readDate(cells, end, line) - readDate(cells, first, line)) / DAY;
        if (age < 0)
          refuse(
            `The removal, ${cite(cells[end])}, is before the installation, ${cite(cells[first])}. Correct the dates.`,
            line,
          );
        rows.addAge(age, isOpen ? "suspension" : (status ?? "failure"));
      },
      explain: () => [
        `Ages are the days from ${columns.label(first)} to ${columns.label(last)}${order ? `, read ${order.replace("-", " ")}` : ""}.`,
        ...(columns.get("status") === undefined ? [`Every date in ${columns.label(last)} is a failure.`] : []),
        ...(until === undefined ? [] : [`A unit with no such date is suspended at ${columns.label(until)}.`]),
      ],
    };
  },
};
