import { hoursOf } from "../table/compound-times";
import type { Columns } from "./columns";
import { measureOf } from "./headers";

const AGE_KEYS = ["time", "start", "end", "failures", "suspensions", "entry"] as const;
const MINUTES_AND_SECONDS = /(?<![h:])\bm+(in)?:s+(ec)?\b/i;
const TIME_OF_DAY = /clock|of day|stamp|uhrzeit/i;

function durationsIn({ table }: Columns, column: number): string[] {
  return table.sample.map((row) => row[column].replace(/^[<>] ?| ?\+$/, "")).filter((cell) => hoursOf(cell) >= 0);
}

/** The unit of a column that is written as `h:mm` or `h:mm:ss`. Under a header of minutes, `12:30` is 12.5 of those. */
export function durationUnit(columns: Columns, column: number): "h" | "min" | undefined {
  const durations = durationsIn(columns, column);
  if (durations.length === 0) return undefined;
  const header = columns.header(column);
  const measure = MINUTES_AND_SECONDS.test(header) ? "min" : measureOf(header);
  if (measure === undefined || measure === "h" || /\bh+:m/i.test(header)) return "h";
  if (measure === "min" && durations.every((cell) => /^\d+:\d\d$/.test(cell))) return "min";
  const advice = `${columns.label(column)} names another unit, but a time such as ${durations[0]} is read in hours. Correct the header, or write plain numbers.`;
  return columns.refuse("time", advice);
}

export function explainDurations(columns: Columns): string[] {
  const units = AGE_KEYS.flatMap((key) => columns.get(key) ?? []).flatMap(
    (column) => durationUnit(columns, column) ?? [],
  );
  return units.length === 0 ? [] : [`A time such as 1:30 is 1.5 ${units[0] === "h" ? "hours" : "minutes"}.`];
}

/** Asks before it takes for an age what may be the time of day. */
export function refuseTimesOfDay(columns: Columns): void {
  const keys = (["time", "start", "end"] as const).filter((key) => columns.get(key) !== undefined);
  if (keys.length === 0 || keys.some((key) => columns.options[key] !== undefined)) return;
  const taken = keys.flatMap((key) => columns.get(key) ?? []);
  const isWithinDay = (column: number): boolean => {
    const durations = durationsIn(columns, column);
    return durations.length > 0 && durations.every((cell) => hoursOf(cell) < 24);
  };
  if (!taken.every(isWithinDay)) return;
  const header = columns.header(taken[0]);
  const isBesideDates = columns.free((column) => columns.kind(column) === "dates").length > 0;
  const saysDuration = /run|life|dur|elapsed|\bage\b|to fail/i.test(header);
  if (saysDuration || !(taken.length > 1 || isBesideDates || TIME_OF_DAY.test(header))) return;
  const labels = columns.labels(taken, "and");
  const advice = `${labels} may hold times of day. Give a column of ages, or name ${taken.length > 1 ? "them with “start” and “end”" : "it with “time”"} if these are ages.`;
  const named = Object.fromEntries(keys.map((key) => [key, columns.chosen[key]]));
  columns.refuse(keys[0], advice, {
    prompt: `What is in ${labels}?`,
    choices: [{ label: "Ages, in hours and minutes", keys: named }],
  });
}
