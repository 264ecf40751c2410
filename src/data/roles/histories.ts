// Rows are read as separate units. That is wrong for a log of readings, and for one machine's repairs.
import type { Columns } from "../layout/columns";
import { DATE_ORDERS, dateParser } from "../layout/date-parser";
import { flagOf, meaningOf } from "../layout/status-words";
import { SAMPLE_ROWS } from "../table";
import { isFalling, isRising, numberIn, numbersIn } from "./cell-facts";

const REPAIRED = "Repairs of one machine, which runs on no younger than before";
const ROWS_ARE_UNITS = { label: "Each row is a unit of its own", keys: { log: "none" } };

/** Asks if the rows look like the history of a few units. */
export function askAboutHistories(columns: Columns): void {
  const time = columns.get("time");
  const { log, renewal } = columns.options;
  if (time === undefined || (log ?? renewal) !== undefined || columns.get("entry") !== undefined) return;
  const count = columns.get("count");
  if (count !== undefined && numbersIn(columns, count).some((units) => units > 1)) return;
  const ages = numbersIn(columns, time);

  const unit = columns.free().find((column) => namesLoggedUnits(columns, column, time));
  if (unit !== undefined) {
    const name = columns.nameOf(unit);
    const advice = `Names in ${columns.label(unit)} repeat with rising ages, so a row may not be a unit. For a log of readings, name the column with “log”. If each is a machine that was repaired and ran on, no younger than before, name it with “system”. If each failure brought a new part, as good as new, name it with “renewal”. If each row is a unit, give “log: none”.`;
    columns.refuse("log", advice, {
      prompt: `What are the rows with the same name in ${columns.label(unit)}?`,
      choices: [
        { label: "Readings of one unit, whose oldest row counts", keys: { log: name } },
        { label: REPAIRED, keys: { system: name } },
        { label: "Failures in one position, each followed by a new part", keys: { renewal: name } },
        ROWS_ARE_UNITS,
      ],
    });
  }
  if (isOneMeter(columns, time, ages)) {
    const advice = `${columns.label(time)} looks like one machine's meter. If each failure brought a new part, so that the lives are the gaps between readings, give “renewal: single”. If the machine was repaired and ran on, no younger than before, give “system: single”. If each row is a unit, give “log: none”.`;
    columns.refuse("renewal", advice, {
      prompt: `What is in ${columns.label(time)}?`,
      choices: [
        { label: "One machine's meter at each failure of a part, which is then new", keys: { renewal: "single" } },
        { label: "One machine's meter at each repair, after which it is no younger", keys: { system: "single" } },
        ROWS_ARE_UNITS,
      ],
    });
  }
}

/** A table of names that repeat and one column of dates has no ages until it is known what the names are. */
export function askAboutDatedHistories(columns: Columns): void {
  const ofKind = (kind: string): number[] => columns.free((column) => columns.kind(column) === kind);
  const unit = columns.having("unitName").find((column) => rowsByName(columns, column).some((rows) => rows.length > 1));
  const isOpen = (["time", "log", "renewal", "installed", "removed", "start", "failures"] as const).every((key) =>
    columns.isOpen(key),
  );
  if (
    unit === undefined ||
    !isOpen ||
    ofKind("dates").length !== 1 ||
    ofKind("numbers").some((column) => column !== unit)
  )
    return;
  const name = columns.nameOf(unit);
  const advice = `Names in ${columns.label(unit)} repeat, with dates and no ages. If each is a machine that was repaired and ran on, name the column with “system”. For a log of one unit's checks up to its failure, name it with “log”.`;
  columns.refuse("system", advice, {
    prompt: `What are the rows with the same name in ${columns.label(unit)}?`,
    choices: [
      { label: REPAIRED, keys: { system: name } },
      { label: "Checks of one unit, whose last row counts", keys: { log: name } },
    ],
  });
}

/** The first rows, gathered by the name in a column. The same name in two groups is two units. */
function rowsByName(columns: Columns, column: number): number[][] {
  const by = columns.get("by");
  const histories = new Map<string, number[]>();
  columns.table.sample.forEach((cells, row) => {
    if (!/[\p{L}\d]/u.test(cells[column]) || /^(n\/?a|none|unknown)$/i.test(cells[column])) return;
    const name = `${by === undefined ? "" : cells[by]}\n${cells[column]}`.toLowerCase();
    histories.set(name, [...(histories.get(name) ?? []), row]);
  });
  return [...histories.values()];
}

/** In a large fleet's log, the first rows are all of different units. So those units are followed down the file. */
function laterAges(columns: Columns, column: number, time: number): number[][] {
  const { table } = columns;
  const histories = new Map(
    rowsByName(columns, column).map(([row]): [string, number[]] => [table.sample[row][column], []]),
  );
  table.forEachRow((cells) => {
    const ages = histories.get(cells[column]);
    if (ages && ages.length < SAMPLE_ROWS) ages.push(numberIn(columns, cells[time]));
  });
  return [...histories.values()].filter((ages) => ages.length > 1);
}

function namesLoggedUnits(columns: Columns, column: number, time: number): boolean {
  const isUnitName = columns.is(column, "unitName");
  if (columns.is(column, "group", "loading", "mode", "remark", "side", "position", "time", "date")) return false;
  if (columns.kind(column) === "dates") return false;
  const histories = rowsByName(columns, column);
  const repeated = histories.filter((rows) => rows.length > 1);
  const isLong = isUnitName && repeated.length === 0 && columns.table.sample.length === SAMPLE_ROWS;
  const ages = numbersIn(columns, time);
  const found = isLong ? laterAges(columns, column, time) : repeated.map((rows) => rows.map((row) => ages[row]));
  const series = found.map((history) => history.filter(Number.isFinite));
  // A long log may hold one slip, or a reading that did not move.
  const isInOrder = (test: typeof isRising): boolean => series.filter(test).length > 0.8 * series.length;
  const isLatestFirst = isInOrder(isFalling) && series.flat().length > 4;
  if (!isInOrder(isRising) && !isLatestFirst) return false;
  if (!isUnitName) return repeated.length > 2 && !isLatestFirst && readsLikeLog(columns, repeated, series);
  if (isLong) return 2 * series.length > histories.length && columns.get("by") === undefined;
  return (histories.length > 1 || series[0].length > 2) && !restartsInEachGroup(columns, column, repeated);
}

/** Under any header, a log shows itself: ages step evenly from the same start, or a failure only ever ends a history. */
function readsLikeLog(columns: Columns, histories: readonly number[][], series: readonly number[][]): boolean {
  if (series.flat().length < 3 * series.length || series.length < 3) return false;
  const longest = series.reduce((one, other) => (other.length > one.length ? other : one));
  const step = longest[1] - longest[0];
  const isEven = longest.every((age, at) => at === 0 || age - longest[at - 1] === step);
  if (isEven && series.every((ages) => ages.slice(0, -1).every((age, at) => age === longest[at]))) return true;
  const status = columns.get("status");
  if (status === undefined) return false;
  const hasFailed = (row: number): boolean => {
    const code = columns.table.sample[row][status];
    return flagOf(code) === undefined
      ? meaningOf(code) === "failure"
      : flagOf(code) !== columns.is(status, "suspendedFlag");
  };
  const ended = histories.filter((rows) => hasFailed(rows[rows.length - 1]));
  return ended.length > 1 && histories.every((rows) => !rows.slice(0, -1).some(hasFailed));
}

/** Specimens are often numbered from 1 again in each batch, or at each stress. */
function restartsInEachGroup(columns: Columns, column: number, histories: readonly number[][]): boolean {
  const { sample } = columns.table;
  const most = Math.max(...histories.map((rows) => rows.length));
  return columns
    .free((other) => other !== column && columns.is(other, "group", "loading"))
    .some(
      (group) =>
        histories.length > 1 &&
        new Set(sample.map((cells) => cells[group])).size <= most &&
        histories.every((rows) => new Set(rows.map((row) => sample[row][group])).size === rows.length),
    );
}

/** Sorted lives rise too, so a header or the dates must speak of a meter, and no column may name separate units. */
function isOneMeter(columns: Columns, time: number, ages: readonly number[]): boolean {
  if (ages.length < 3 || !(isRising(ages) || isFalling(ages))) return false;
  const { sample } = columns.table;
  const namesUnits = (column: number): boolean =>
    columns.is(column, "unitName") && rowsByName(columns, column).length > 1;
  if (columns.free(namesUnits).length > 0) return false;
  if (columns.is(time, "meter")) return true;
  if (columns.free((column) => columns.is(column, "repairNumber")).length > 0) return true;
  // A meter keeps step with the calendar. The lives of units fitted on different days do not.
  const dates = columns.free((column) => columns.kind(column) === "dates");
  if (dates.length !== 1 || (ages.length < 5 && !columns.is(time, "maybeMeter"))) return false;
  const keepsStep = isRising(ages) ? isRising : isFalling;
  return DATE_ORDERS.map(dateParser).some((parse) => keepsStep(sample.map((cells) => parse(cells[dates[0]]))));
}
