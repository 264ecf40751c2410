import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import type { DateOrder } from "../layout/date-parser";
import { cite, list } from "../../wording";
import { type Axis, axisOf, commonStep, modulo, MONTHS_IN, periodName } from "./calendar";
import type { Heading } from "./chart";
import type { PeriodUnit } from "./labels";
import { type Sale, sum } from "./tally";

/** When each cell of a chart falls, in whole periods after its sale. */
export interface Timing {
  /** For each sale, the lag of each of its cells. */
  readonly lags: readonly (readonly number[])[];
  /** For each sale, the last lag that was seen. */
  readonly lastLags: readonly number[];
  readonly unit?: PeriodUnit;
  /** The label of the period that lies this many after the chart's last. */
  readonly nameAhead: (periods: number) => string | undefined;
  readonly notes: readonly Note[];
}

/** A longer gap, in periods, is more likely a slip in a label than a pause in sales. */
const LONGEST_GAP = 36;
/** Where this many returns were due, chance gives none about once in 150 times. */
export const TOO_MANY_TO_MISS = 5;

/** Refuses a period that comes twice, or lies so far from the rest that its label must be a slip. */
export function checkPeriods(name: string, headings: readonly Heading[], numbers: readonly number[]): void {
  const order = numbers.map((_, at) => at).sort((one, other) => numbers[one] - numbers[other]);
  const step = commonStep(numbers);
  order.slice(1).forEach((at, before) => {
    const gap = numbers[at] - numbers[order[before]];
    const [one, other] = [headings[order[before]], headings[at]];
    if (gap === 0) {
      const fault = one.text === other.text ? "comes twice" : `is the same period as ${cite(one.text)}`;
      const advice = `${cite(other.text)} ${fault}. Add the two together, or correct the label.`;
      throw new DataError(name, advice, { line: other.line });
    }
    if (gap / step > LONGEST_GAP) {
      const advice = `${cite(other.text)} is ${gap} periods after ${cite(one.text)}, with none between. Correct the label, and write years in full.`;
      throw new DataError(name, advice, { line: other.line });
    }
  });
}

/** The timing of a chart whose columns are periods of the calendar. */
export function timeByPeriods(
  name: string,
  sales: readonly Sale[],
  headings: readonly Heading[],
  order: DateOrder,
): Timing {
  const names = sales.map((sale) => sale.name);
  let [sold, back] = [axisOf(name, names, order), axisOf(name, headings, order)];
  checkPeriods(name, names, sold.numbers);
  checkPeriods(name, headings, back.numbers);
  if (Boolean(sold.isCounted) !== Boolean(back.isCounted) || (sold.unit && back.unit && sold.unit !== back.unit)) {
    const advice = `The sales are by periods such as ${cite(names[0].text)}, and the returns by periods such as ${cite(headings[0].text)}. Give both in the same periods, named in one way.`;
    throw new DataError(name, advice, { line: headings[0].line });
  }
  const hasReturns = headings.map((_, column) => sales.some(({ returns }) => returns[column].count > 0));
  const shift = yearShift(sold, back, hasReturns);
  if (back.cycle) back = { ...back, cycle: sold.cycle, numbers: back.numbers.map((number) => number + shift) };
  else sold = { ...sold, numbers: sold.numbers.map((number) => number - shift) };

  const { step, unit } = periodLength(name, sold, back, headings);
  const [origin, notes] = [sold.numbers[0], [] as Note[]];
  // A period may be named by its first day for sales, and by its last for returns.
  const isInStep = [0, step - 1].includes(modulo(back.numbers[0] - origin, step));
  if (!isInStep || (sold.weekday ?? back.weekday) !== (back.weekday ?? sold.weekday)) {
    const advice = `${cite(names[0].text)} and ${cite(headings[0].text)} fall at different points of their periods. Name every period by its first day.`;
    throw new DataError(name, advice, { line: headings[0].line });
  }
  const periodOf = (number: number): number => Math.floor((number - origin) / step);
  const [soldIn, backIn] = [sold.numbers.map(periodOf), back.numbers.map(periodOf)];
  const last = lastSeen(name, sales, headings, soldIn, backIn, notes);
  const lastNumber = back.numbers[backIn.indexOf(last)];

  const first = Math.min(...soldIn) + 1;
  if (Math.min(...backIn) - first > LONGEST_GAP) {
    const advice = `The returns start ${Math.min(...backIn) - first + 1} periods after the sales. Correct the labels, or add the earlier returns.`;
    throw new DataError(name, advice, { line: headings[0].line });
  }
  const missing = Array.from({ length: Math.max(0, last - first) }, (_, at) => first + at)
    .filter((period) => !backIn.includes(period))
    .map((period) => periodName(back, lastNumber - (last - period) * step) ?? `period ${origin + period * step}`);
  if (missing.length > 0) notes.push(missingNote(missing));
  notes.push(...suddenStopNotes(sales, headings, backIn, last));
  return {
    lags: soldIn.map((sale) => backIn.map((period) => period - sale)),
    lastLags: soldIn.map((sale) => last - sale),
    unit,
    nameAhead: (periods) => periodName(back, lastNumber + periods * step),
    notes,
  };
}

export function missingNote(periods: readonly string[]): Note {
  const message = `The chart has no returns for ${list(periods, "or")}, which is read as none coming back. If some did, add them, or life will look longer than it is.`;
  return { code: "missing-periods", message };
}

/** A sheet's formulas may show 0 for periods that have not come. */
function suddenStopNotes(
  sales: readonly Sale[],
  headings: readonly Heading[],
  backIn: readonly number[],
  last: number,
): Note[] {
  const totals = backIn.map((_, column) => sum(sales.map(({ returns }) => returns[column].count)));
  const column = backIn.indexOf(Math.max(...backIn.filter((_, at) => totals[at] > 0)));
  if (column < 0 || totals[column] * (last - backIn[column]) < TOO_MANY_TO_MISS) return [];
  const message = `Nothing came back after ${cite(headings[column].text)}. If the later periods have not yet passed, remove them, or life will look longer than it is.`;
  return [{ code: "returns-stop", message }];
}

/** What to add to the periods of return, where labels without a year leave it open. They start at about the first sale. */
function yearShift(sold: Axis, back: Axis, hasReturns: readonly boolean[]): number {
  const cycle = back.cycle ?? sold.cycle;
  if (cycle === undefined) return 0;
  const [firstSale, firstReturn] = [Math.min(...sold.numbers), Math.min(...back.numbers)];
  const wait = modulo(firstReturn - firstSale, cycle);
  const lead = cycle - wait;
  const isLeadEmpty = back.numbers.every((number, at) => number >= firstReturn + lead || !hasReturns[at]);
  const startsBefore = wait > cycle / 4 && (isLeadEmpty || lead <= cycle / 4);
  return firstSale + (startsBefore ? -lead : wait) - firstReturn;
}

/** Dates three months apart name quarters, and not months with gaps. */
function periodLength(
  name: string,
  sold: Axis,
  back: Axis,
  headings: readonly Heading[],
): { step: number; unit?: PeriodUnit } {
  const unit = back.unit ?? sold.unit;
  const [saleStep, step] = [commonStep(sold.numbers), commonStep(back.numbers)];
  const isDated = headings[0].label?.kind === "date";
  if (step === 1 || (headings.length < 3 && !isDated) || (headings.length < 3 && saleStep % step !== 0)) {
    return { step: 1, unit };
  }
  const months = step * ((unit && MONTHS_IN[unit]) ?? NaN);
  const longer = (["quarter", "year"] as const).find((one) => MONTHS_IN[one] === months);
  const hasShortYears = !isDated && longer === "year" && !/\d{4}/.test(headings[0].text);
  if (saleStep % step === 0 && !hasShortYears) return { step, unit: longer };
  const advice = `The returns are counted every ${step} ${unit ?? "period"}s, as in ${cite(headings[0].text)} and ${cite(headings[1].text)}. Give sales and returns for periods of one length, with years in full, and 0 for a period with no returns.`;
  throw new DataError(name, advice, { line: headings[0].line });
}

/** A chart may have columns ready for periods that have not come. */
function lastSeen(
  name: string,
  sales: readonly Sale[],
  headings: readonly Heading[],
  soldIn: readonly number[],
  backIn: readonly number[],
  notes: Note[],
): number {
  const last = Math.max(...backIn.filter((_, column) => sales.some(({ returns }) => returns[column].text !== "")));
  const next = Math.min(...backIn.filter((period) => period > last));
  if (next === Infinity) return last;
  const { text, line } = headings[backIn.indexOf(next)];
  const hasBlankZeros = sales.some(({ returns }, row) =>
    returns.some((cell, column) => cell.text === "" && backIn[column] > soldIn[row] && backIn[column] <= last),
  );
  if (hasBlankZeros) {
    const advice = `Nothing is filled in from ${cite(text)} on. Write 0 where a period has passed with no returns, and remove the periods that are still to come.`;
    throw new DataError(name, advice, { line });
  }
  const message = `Nothing is filled in from ${cite(text)} on, so that is read as still to come. Write 0 where a period has passed with no returns.`;
  notes.push({ code: "periods-to-come", message });
  return last;
}
