import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import type { DateOrder } from "../layout/date-parser";
import { cite } from "../../wording";
import { type Axis, axisOf, commonStep, MONTHS_IN, periodName } from "./calendar";
import { type Heading, isNothing } from "./chart";
import { returned, type Sale, sum } from "./tally";
import { checkPeriods, missingNote, type Timing, TOO_MANY_TO_MISS } from "./timing";

const agesOf = (headings: readonly Heading[]): number[] =>
  headings.map(({ label }) => (label?.kind === "number" ? label.value : NaN));

/** Whether columns such as 1, 2, 3 are ages. Later sales lack the last ages, but the first periods. */
export function areAges(name: string, sales: readonly Sale[], headings: readonly Heading[]): boolean {
  const labels = headings.map(({ label }) => label).filter((label) => label?.kind === "number");
  if (labels.length < headings.length) return false;
  if (labels.some(({ isAge }) => isAge)) return true;
  const isCounted = sales.every(({ name: { label } }) => label?.kind === "number");
  const written = agesOf(headings);
  const columns = written.map((_, column) => column);
  // 11, 12, 1, 2 are months of the calendar, but 1, 10, 11, 2 are ages that a pivot table has sorted as text.
  const followsCalendar = written.every((age, at) => at === 0 || age === (written[at - 1] % 12) + 1);
  if (!isCounted && !followsCalendar && Math.max(...written) <= written.length) {
    columns.sort((one, other) => written[one] - written[other]);
  }
  const ages = columns.map((column) => written[column]);
  const seen = sales
    .filter((sale) => returned(sale) > 0)
    .map(({ returns }) => columns.map((column) => returns[column]));
  const lacksLast = seen.some((returns) => isNothing(returns[returns.length - 1]));
  const lacksFirst = seen.some((returns) => isNothing(returns[0]));
  const isRising = ages.every((age, at) => at === 0 || age > ages[at - 1]);
  const starts = seen.map((returns) => returns.findIndex(({ count }) => count > 0));
  const startsEverLater = [starts, starts.toReversed()].some(
    (run) => run.length > 1 && run.every((start, row) => start >= row),
  );
  if (isCounted && !lacksLast && (lacksFirst || startsEverLater)) return false;
  if (isCounted && (!isRising || ages[0] > 1)) return false;
  const isBare = labels.every(({ unit }) => unit === undefined);
  if (isRising && (lacksLast ? !(lacksFirst && startsEverLater) : !startsEverLater && !isCounted && !isBare))
    return true;
  const advice = `It is unclear whether ${cite(headings[0].text)} and ${cite(headings[1].text)} are ages or periods of the calendar. Name ages as “Age 1”, or name both sales and returns by period, as “2024-02”.`;
  throw new DataError(name, advice, { line: headings[0].line });
}

/** The timing of a chart whose columns are ages. The blanks at the end of a row have not been seen. */
export function timeByAges(
  name: string,
  sales: readonly Sale[],
  headings: readonly Heading[],
  order: DateOrder,
): Timing {
  const ages = agesOf(headings);
  checkPeriods(name, headings, ages);
  if (ages.length > 2 && commonStep(ages) > 1) {
    const advice = `The ages go up by ${commonStep(ages)}, from ${cite(headings[0].text)}. Give a column for each period, numbered 1, 2, 3.`;
    throw new DataError(name, advice, { line: headings[0].line });
  }
  const names = sales.map((sale) => sale.name);
  const axis =
    names.some(({ label }) => label && label.kind !== "number") || names.every(({ label }) => label)
      ? axisOf(name, names, order)
      : undefined;
  if (axis && !axis.isCounted) checkPeriods(name, names, axis.numbers);
  const [{ label }] = headings;
  const named = label?.kind === "number" ? label.unit : undefined;
  // Numbers with gaps may be those of batches, which tell no time.
  const areBatches =
    axis?.isCounted && !axis.unit && Math.max(...axis.numbers) - Math.min(...axis.numbers) >= sales.length;
  const step = axis && !areBatches ? stepOf(axis, named) : undefined;
  const unit = named ?? (step === 1 ? axis?.unit : step === 3 ? "quarter" : step === 12 ? "year" : undefined);
  const soldIn = axis && step ? axis.numbers.map((number) => (number - axis.numbers[0]) / step) : undefined;

  const lastWith = (pattern: RegExp): number[] =>
    sales.map(({ returns }) => Math.max(...ages.filter((_, column) => pattern.test(returns[column].text))));
  // Where no dash stands before a number, dashes mark what has not been seen.
  const lastNumbers = lastWith(/\d/);
  const hasDashZeros = sales.some(({ returns }, row) =>
    returns.some((cell, column) => cell.text !== "" && isNothing(cell) && ages[column] < lastNumbers[row]),
  );
  const isRagged = lastWith(/./).some((last) => last < Math.max(...ages));
  const filled = hasDashZeros || isRagged || !isStaircase(lastNumbers, ages, soldIn) ? lastWith(/./) : lastNumbers;
  const notes: Note[] = [];
  const oldest = Math.max(...filled);
  const missing = Array.from({ length: Math.max(0, oldest) }, (_, at) => at + 1).filter((age) => !ages.includes(age));
  if (missing.length > 0) notes.push(missingNote(missing.map((age) => `age ${age}`)));

  const periods = soldIn ?? sales.map((_, row) => row);
  const end = Math.max(...filled.map((last, row) => last + periods[row]));
  refuseUnseenZeros(name, sales, ages, filled, periods);
  const short = sales.find((_, row) => filled[row] >= 0 && filled[row] < Math.min(oldest, end - periods[row]));
  if (soldIn && short) {
    const message = `The returns of ${cite(short.name.text)} stop earlier than those of other lots, and its blanks are read as not yet seen. Write 0 where a period has passed with no returns.`;
    notes.push({ code: "lot-ends-early", message });
  }
  const unseenAge = (row: number): number => Math.min(soldIn ? oldest : Math.min(...ages) - 1, end - periods[row]);
  return {
    lags: sales.map(() => ages),
    lastLags: filled.map((last, row) => (last >= 0 ? last : unseenAge(row))),
    unit,
    // Age 1 may be the period of sale or the next, and a chart of old lots does not show when it was drawn up.
    nameAhead: (ahead) =>
      axis && step && ages[0] === 0 && filled.some((last) => last < oldest)
        ? periodName(axis, axis.numbers[0] + (end + ahead) * step)
        : undefined,
    notes,
  };
}

/** How many of the sales' own periods make one of age. Undefined where the two do not go together. */
function stepOf({ unit, numbers }: Axis, ageUnit: Timing["unit"]): number | undefined {
  if (ageUnit === undefined) return unit === "month" && [3, 12].includes(commonStep(numbers)) ? commonStep(numbers) : 1;
  if (unit === undefined || unit === ageUnit) return 1;
  const step = (MONTHS_IN[ageUnit] ?? NaN) / (MONTHS_IN[unit] ?? NaN);
  return step < 1 || commonStep(numbers) % step === 0 ? step : undefined;
}

/** Whether all the rows end at one date, or at the last column. */
function isStaircase(lasts: readonly number[], ages: readonly number[], soldIn?: readonly number[]): boolean {
  const periods = soldIn ?? lasts.map((_, row) => row);
  const end = Math.max(...lasts.map((last, row) => last + periods[row]));
  return lasts.every((last, row) => last < 0 || last === Math.min(Math.max(...ages), end - periods[row]));
}

/** Zeros that only fill out the corner of a chart would count as time survived. */
function refuseUnseenZeros(
  name: string,
  sales: readonly Sale[],
  ages: readonly number[],
  lasts: readonly number[],
  periods: readonly number[],
): void {
  const cells = sales.flatMap((sale, row) =>
    sale.returns
      .map(({ count }, column) => ({ sale, count, age: ages[column], period: periods[row] + ages[column] }))
      .filter(({ age }) => age <= lasts[row]),
  );
  const end = cells.reduce((last, { count, period }) => (count > 0 ? Math.max(last, period) : last), -Infinity);
  const [before, after] = [cells.filter(({ period }) => period <= end), cells.filter(({ period }) => period > end)];
  const rates = new Map(
    ages.map((age) => {
      const alike = before.filter((cell) => cell.age === age);
      return [age, sum(alike.map(({ count }) => count)) / sum(alike.map(({ sale }) => sale.sold)) || 0];
    }),
  );
  if (sum(after.map(({ sale, age }) => sale.sold * (rates.get(age) ?? 0))) < TOO_MANY_TO_MISS) return;
  if (new Set(after.map(({ sale }) => sale)).size < 2) return;
  const { sale } = after[0];
  const advice = `From ${cite(sale.name.text)} on, the rows end in zeros or dashes that seem to stand for ages not yet reached. Leave those cells empty.`;
  throw new DataError(name, advice, { line: sale.line });
}
