import { DataError } from "../data-error";
import { DATE_ORDERS, type DateOrder, DAY } from "../layout/date-parser";
import { cite } from "../../wording";
import { commonStep, daysOf } from "./calendar";
import type { Heading } from "./chart";

/** The order of day and month in a chart's dates. It asks when both would give a likely run of periods. */
export function chartDateOrder(name: string, headings: readonly Heading[]): DateOrder {
  const dated = headings.filter(({ label }) => label?.kind === "date");
  const [dayFirst, monthFirst, yearFirst] = DATE_ORDERS.map((order) => daysOf(dated, order));
  const [dayFaults, monthFaults, yearFaults] = [dayFirst, monthFirst, yearFirst].map(
    (days) => days.filter(Number.isNaN).length,
  );
  if (yearFaults < Math.min(dayFaults, monthFaults)) return "year-first";
  if (dayFaults !== monthFaults || dayFaults > 0) return dayFaults <= monthFaults ? "day-first" : "month-first";
  const at = dayFirst.findIndex((day, index) => day !== monthFirst[index]);
  if (at < 0 || dated.every(({ text }) => /\d\.\s?\d+\.\s?\d/.test(text))) return "day-first";
  if (isRegular(dayFirst) !== isRegular(monthFirst)) return isRegular(dayFirst) ? "day-first" : "month-first";

  const { text, line } = dated[at];
  const choices = [dayFirst, monthFirst].map((days, index) => ({
    label: ["Day first", "Month first"][index],
    detail: `${text} is ${new Date(days[at] * DAY).toUTCString().slice(5, 16)}`,
    keys: { dates: DATE_ORDERS[index] },
  }));
  const advice = `Nothing tells the day from the month in dates such as ${cite(text)}. Give “dates: day-first” or “dates: month-first”.`;
  const question = { prompt: `How is ${cite(text)} to be read?`, choices };
  throw new DataError(name, advice, { key: "dates", line, question });
}

/** On one day of each month or week, or on days that lie close together. */
function isRegular(days: readonly number[]): boolean {
  const daysOfMonth = new Set(days.map((day) => new Date(day * DAY).getUTCDate()));
  return (
    daysOfMonth.size === 1 || commonStep(days) % 7 === 0 || Math.max(...days) - Math.min(...days) < 3 * days.length
  );
}
