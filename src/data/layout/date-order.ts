import { DataError } from "../data-error";
import { cite } from "../../wording";
import { isMissing } from "./cells";
import type { Columns } from "./columns";
import { DATE_ORDERS, type DateOrder, dateParser } from "./date-parser";

const STARTS_WITH_YEAR = /^\d{4}/;
const DOTTED = /^\d\d?\. ?\d\d?\. ?\d{4}/;

/** The order of day, month and year that the whole file bears out. Undefined when it makes no difference. */
export function findDateOrder(columns: Columns, dated: readonly number[]): DateOrder | undefined {
  const trials = DATE_ORDERS.map((order) => ({ order, parse: dateParser(order), invalid: 0, backwards: 0 }));
  /** For each pair of orders, the first cell that they read as different days. */
  const differences = new Map<number, { cell: string; line: number }>();
  const days = new Float64Array(trials.length);
  const firstDays = new Float64Array(trials.length);
  let isDotted = true;
  columns.table.forEachRow((cells, line) => {
    firstDays.fill(NaN);
    for (const column of dated) {
      const cell = cells[column];
      if (isMissing(cell) || STARTS_WITH_YEAR.test(cell)) continue;
      isDotted &&= DOTTED.test(cell);
      for (let one = 0; one < trials.length; one++) {
        days[one] = trials[one].parse(cell);
        if (Number.isNaN(days[one])) trials[one].invalid++;
        if (column === dated[0]) firstDays[one] = days[one];
        else if (days[one] < firstDays[one]) trials[one].backwards++;
        for (let other = 0; other < one; other++) {
          const pair = (1 << one) | (1 << other);
          if (!Object.is(days[one], days[other]) && !differences.has(pair)) differences.set(pair, { cell, line });
        }
      }
    }
  });
  if (differences.size === 0) return undefined;

  // Where no order reads every cell, the nearest one lets the odd cell be reported at its line.
  const fewest = Math.min(...trials.map(({ invalid }) => invalid));
  let viable = trials.filter(({ invalid }) => invalid === fewest);
  // Nearly any 17/04/22 is also a day in 2017, which is rare enough to drop if it turns time backwards or splits a name.
  const [dayFirst, monthFirst, yearFirst] = trials;
  const hasNames = !differences.has(0b011) && columns.table.sample.some((row) => /\p{L}{3}/u.test(row[dated[0]]));
  if (viable.length > 1 && (hasNames || yearFirst.backwards > viable[0].backwards)) {
    viable = viable.filter((trial) => trial !== yearFirst);
  }
  if (isDotted) viable = viable.filter((trial) => trial !== monthFirst || !viable.includes(dayFirst));
  const unclear = viable
    .map((trial) => differences.get((1 << trials.indexOf(viable[0])) | (1 << trials.indexOf(trial))))
    .find(Boolean);
  if (!unclear || fewest > 0) return viable[0].order;

  const choices = viable.map(({ order, parse }) => ({
    label: `${order[0].toUpperCase()}${order.slice(1).replace("-", " ")}`,
    detail: `${unclear.cell} is ${new Date(parse(unclear.cell)).toUTCString().slice(5, 16)}`,
    keys: { dates: order },
  }));
  const keys = viable.map(({ order }) => `“dates: ${order}”`).join(" or ");
  const advice = `Nothing tells the day from the month or the year in dates such as ${cite(unclear.cell)}. Give ${keys}.`;
  const question = { prompt: `How is ${cite(unclear.cell)} to be read?`, choices };
  throw new DataError(columns.table.name, advice, { key: "dates", line: unclear.line, question });
}
