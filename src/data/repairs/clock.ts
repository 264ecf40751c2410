// How a row of a repair history tells its age: as a number, as the gap since the last repair, or as a date.
import { ageReader, isMissing } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { DAY } from "../layout/date-parser";
import { explainDurations, refuseTimesOfDay } from "../layout/durations";
import { headedTimes, pickTime } from "../layout/times";
import { dated, dateReader, requireDays } from "../layout/two-dates";

export interface Clock {
  /** The column that times each row. */
  readonly column: number;
  /** The columns that say when a system entered service, and until when it was watched. */
  readonly installed?: number;
  readonly until?: number;
  readonly kind: "ages" | "gaps" | "dates";
  /** NaN for an empty cell. A date is in days. */
  read(cell: string, column: number, line: number): number;
  readonly sentences: readonly string[];
}

const GAPS = /\b(between|m?tbf|gaps?|inter ?(arrival|failure)|since (the )?(last|prev\w*))\b/;
const UNTIL =
  /\b(until|current (age|hours|mileage|meter|odometer|reading|km|date)|end of (watch\w*|obs\w*|test|study|record\w*)|(watch\w*|obs\w*|test|study) end\w*)\b/;

function untilAmong(columns: Columns, isOfKind: (column: number) => boolean): number | undefined {
  const saysUntil = (column: number) => columns.is(column, "lastSeen") || UNTIL.test(columns.words(column));
  const hasOther = columns.get("time") !== undefined || columns.free(isOfKind).some((column) => !saysUntil(column));
  return columns.pick("end", "the end of watching", () => (hasOther ? columns.free(isOfKind).filter(saysUntil) : []));
}

function dateClock(columns: Columns): Clock {
  requireDays(columns);
  const until = untilAmong(columns, (column) => dated(columns).includes(column));
  const named = columns.get("time") ?? columns.get("removed");
  const isStart = (column: number) =>
    columns.is(column, "installed") && !/\b(repair|fail|down|outage)/.test(columns.words(column));
  const installed = columns.pick("installed", "the dates of entering service", () =>
    named !== undefined || dated(columns).length > 1 ? dated(columns).filter(isStart) : [],
  );
  const column = named ?? columns.require("time", "the dates of the repairs", () => dated(columns));
  const dates = dateReader(
    columns,
    [installed, column, until].flatMap((each) => each ?? []),
  );
  const zero = installed === undefined ? "each system's first date" : columns.label(installed);
  return {
    column,
    installed,
    until,
    kind: "dates",
    read: (cell, at, line) => (isMissing(cell) ? NaN : dates.read(cell, at, line) / DAY),
    sentences: [`Ages are the days from ${zero} to ${columns.label(column)}${dates.asRead}.`],
  };
}

function numberClock(columns: Columns): Clock {
  const until = untilAmong(columns, (column) => columns.kind(column) === "numbers");
  const installed = columns.get("installed");
  const column = columns.get("removed") ?? pickTime(columns);
  refuseTimesOfDay(columns);
  const readers = new Map(
    [column, installed ?? column, until ?? column].map((at) => [at, ageReader(columns.table, at)]),
  );
  const areGaps = GAPS.test(columns.words(column));
  const label = columns.label(column);
  const sentence = areGaps
    ? `${label} holds the gaps between repairs, which are added up in the order of the rows.`
    : `Ages are in ${label}, counted from ${installed === undefined ? "when each system was new" : columns.label(installed)}.`;
  return {
    column,
    installed,
    until,
    kind: areGaps ? "gaps" : "ages",
    read: (cell, at, line) => readers.get(at)?.(cell, line) ?? NaN,
    sentences: [sentence, ...explainDurations(columns)],
  };
}

/** Ages are preferred to dates, since they leave out the time for which a system stood idle. */
export function pickClock(columns: Columns): Clock {
  const named = columns.get("time") ?? columns.get("removed");
  const dates = dated(columns);
  const isDated =
    named === undefined
      ? dates.length > 0 && headedTimes(columns).every((column) => dates.includes(column))
      : columns.kind(named) === "dates" || /\b(date|datum|fecha)\b/.test(columns.words(named));
  return isDated ? dateClock(columns) : numberClock(columns);
}
