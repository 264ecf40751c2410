import { DataError } from "../data-error";
import { type DateOrder, dateParser, DAY } from "../layout/date-parser";
import { cite } from "../../wording";
import type { Heading } from "./chart";
import type { PeriodUnit } from "./labels";

/** Periods as consecutive whole numbers: months or quarters since year 0, or weeks or days since 1970. */
export interface Axis {
  readonly numbers: readonly number[];
  readonly unit?: PeriodUnit;
  /** The number of periods after which the labels repeat, where they have no year. */
  readonly cycle?: number;
  /** They count from no known date, as “Period 3” does. */
  readonly isCounted?: boolean;
  /** For weeks that are named by a date: its day of the week, from 0 on Monday. */
  readonly weekday?: number;
}

export const MONTHS_IN: Partial<Record<PeriodUnit, number>> = { month: 1, quarter: 3, year: 12 };
const IN_YEAR: Partial<Record<PeriodUnit, number>> = { week: 52, month: 12, quarter: 4, year: 1 };
const SHORTEST_MONTH = 28;
/** 1 January 1970 was a Thursday, and weeks start on Monday. */
const weekOf = (day: number): number => Math.floor((day + 3) / 7);

const greatestDivisor = (one: number, other: number): number => (other ? greatestDivisor(other, one % other) : one);
/** The longest step on which all the numbers lie. */
export const commonStep = (numbers: readonly number[]): number =>
  numbers.reduce((step, number) => greatestDivisor(step, Math.abs(number - numbers[0])), 0);
export const modulo = (number: number, cycle: number): number => ((number % cycle) + cycle) % cycle;

/** Numbers the periods along one side of a chart. */
export function axisOf(name: string, headings: readonly Heading[], order: DateOrder): Axis {
  const styleOf = ({ label }: Heading): string =>
    label?.kind === "calendar" ? `${label.unit} ${label.year === undefined}` : (label?.kind ?? "");
  const labels = headings.map(({ label }) => label);
  const calendar = labels.filter((label) => label?.kind === "calendar");
  const isOneUnit = calendar.length === labels.length && calendar.every(({ unit }) => unit === calendar[0].unit);
  const odd = headings.find((heading) => !heading.label || styleOf(heading) !== styleOf(headings[0]));
  if (odd && !isOneUnit) {
    const fault = odd.label ? `is not written like ${cite(headings[0].text)}` : "is not a period";
    const advice = `${cite(odd.text)} ${fault}. Name all the periods in one way, such as 2024-02.`;
    throw new DataError(name, advice, { line: odd.line });
  }
  if (isOneUnit) {
    const { unit } = calendar[0];
    const cycle = IN_YEAR[unit] ?? 1;
    const dated = calendar.map(({ year, place }) => {
      if (year === undefined) return NaN;
      // ISO 8601: week 1 holds 4 January.
      return (unit === "week" ? weekOf(Date.UTC(year, 0, 4) / DAY) : year * cycle) + place - 1;
    });
    if (!dated.some(Number.isNaN)) return { unit, numbers: dated };
    const numbers = unwrap(
      name,
      headings,
      calendar.map(({ place }) => place - 1),
      cycle,
    );
    const known = dated.findIndex((number) => !Number.isNaN(number));
    if (known < 0) return { unit, cycle, numbers };
    return { unit, numbers: numbers.map((number, at) => dated[at] || number - numbers[known] + dated[known]) };
  }
  const counted = labels.filter((label) => label?.kind === "number");
  if (counted.length === 0) {
    const days = daysOf(headings, order);
    const unread = headings[days.findIndex(Number.isNaN)] as Heading | undefined;
    if (!unread) return dateAxis(days);
    throw new DataError(name, `${cite(unread.text)} is not a date when read ${order}. Correct it, or give “dates”.`, {
      line: unread.line,
    });
  }
  const values = counted.map(({ value }) => value);
  const { unit } = counted[0];
  const largest = Math.max(...values);
  const cycle = unit === "week" ? Math.max(52, largest) : IN_YEAR[unit ?? "month"];
  const steps = values.slice(1).map((value, at) => value - values[at]);
  const wraps = cycle !== undefined && largest <= cycle && steps.some((step) => Math.abs(step) > cycle / 2);
  if (wraps || (unit === "quarter" && largest <= 4 && !values.includes(0))) {
    return { unit, cycle, isCounted: true, numbers: unwrap(name, headings, values, cycle ?? 4) };
  }
  return { unit, isCounted: true, numbers: values };
}

/** Carries periods without a year across each year's end, whether the oldest or the newest comes first. */
function unwrap(name: string, headings: readonly Heading[], places: readonly number[], cycle: number): number[] {
  const [forwards, backwards] = [1, -1].map((sign) =>
    places.slice(1).map((place, at) => sign * modulo(sign * (place - places[at]), cycle)),
  );
  const span = (steps: number[]): number => Math.abs(steps.reduce((sum, step) => sum + step, 0));
  const steps = span(forwards) <= span(backwards) ? forwards : backwards;
  const leap = steps.findIndex((step) => Math.abs(step) > cycle / 2);
  if (leap >= 0) {
    const advice = `${cite(headings[leap + 1].text)} follows ${cite(headings[leap].text)}, so its year is unclear. Put the periods in order, or give each its year.`;
    throw new DataError(name, advice, { line: headings[leap + 1].line });
  }
  return steps.reduce((numbers, step, at) => [...numbers, numbers[at] + step], [places[0]]);
}

export function daysOf(headings: readonly Heading[], order: DateOrder): number[] {
  const parse = dateParser(order);
  return headings.flatMap(({ label }) => (label?.kind === "date" ? [Math.floor(parse(label.text) / DAY)] : []));
}

function dateAxis(days: readonly number[]): Axis {
  const dates = days.map((day) => new Date(day * DAY));
  const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth());
  const isSameDay = dates.every((date) => date.getUTCDate() === dates[0].getUTCDate());
  const isMonthEnds = days.every((day) => new Date((day + 1) * DAY).getUTCDate() === 1);
  const step = commonStep(days);
  const sorted = [...new Set(days)].sort((one, other) => one - other);
  const isMonthApart = sorted.slice(1).every((day, at) => day - sorted[at] >= SHORTEST_MONTH / 2);
  const isMonthly = isMonthApart && step % 7 !== 0 && new Set(months).size === sorted.length;
  if (isSameDay || isMonthEnds || isMonthly) return { unit: "month", numbers: months };
  return step % 7 === 0
    ? { unit: "week", numbers: days.map(weekOf), weekday: modulo(days[0] + 3, 7) }
    : { unit: "day", numbers: days };
}

const MONTH_LABELS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The label of a period of the axis, such as “Feb 2025”. */
export function periodName({ unit, cycle, isCounted, weekday = 0 }: Axis, number: number): string | undefined {
  if (isCounted) return undefined;
  const yearAfter = (inYear: number): string => (cycle ? "" : ` ${Math.floor(number / inYear)}`);
  const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);
  if (unit === "month") return MONTH_LABELS[modulo(number, 12)] + yearAfter(12);
  if (unit === "quarter") return `Q${modulo(number, 4) + 1}${yearAfter(4)}`;
  if (unit === "week") return `week of ${dateOf(number * 7 - 3 + weekday)}`;
  return unit === "year" ? String(number) : dateOf(number);
}
