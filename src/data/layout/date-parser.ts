import { wordsOf } from "./headers";

export const DATE_ORDERS = ["day-first", "month-first", "year-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DAY = 86_400_000;
/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;
const MOST_REMEMBERED = 50_000;

const MONTHS = [
  "jan|ene|gen",
  "feb|fev",
  "mar|mrz|maa|mrt",
  "apr|avr|abr",
  "may|mai|mag|mei|maj",
  "jun|juin|giu",
  "jul|juil|lug",
  "aug|aou|ago",
  "sep|set",
  "oct|okt|ott|out",
  "nov",
  "dec|dez|dic",
].map((starts) => new RegExp(`^(${starts})`));

const CLOCK =
  /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const NAME_SECOND = /^(\d{1,4})(?:st|nd|rd|th|er)?[-/. ]*(?:de )?(\p{L}{3,10})[-/., ]*(?:de )?(\d{1,4})$/u;
const NAME_FIRST = /^(\p{L}{3,10})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{2,4})$/u;

/** A spreadsheet's day number, between 1954 and 2064. */
export function isSerial(cell: string): boolean {
  return /^[2-5]\d{4}([.,]\d+)?$/.test(cell);
}

/** A date that is a bare number: a spreadsheet's day number, or eight digits such as 20210317. */
export function isDayNumber(cell: string): boolean {
  return isSerial(cell) || COMPACT.test(cell);
}

/** A calendar year from 1800 to 2099, perhaps with a fraction. */
export function isYear(cell: string): boolean {
  return /^(18|19|20)\d\d([.,]\d+)?$/.test(cell);
}

/** True for what is written as a date, and so not for a bare number. */
export function looksLikeDate(cell: string): boolean {
  if (cell.length > 60) return false;
  const date = cell.replace(CLOCK, "").replace(WEEKDAY, "");
  if (NUMERIC.test(date)) return true;
  return /\p{L}/u.test(date) && !Number.isNaN(parseDay(date, "day-first"));
}

/** Reads dates as milliseconds since 1970, or NaN. Days repeat down a file, so each spelling is read once. */
export function dateParser(order: DateOrder): (cell: string) => number {
  const known = new Map<string, number>();
  const dayOf = (text: string): number => {
    let day = known.get(text);
    if (day === undefined) {
      day = parseDay(text.replace(WEEKDAY, ""), order);
      if (known.size < MOST_REMEMBERED) known.set(text, day);
    }
    return day;
  };
  return (cell) => {
    if (cell.length > 60) return NaN;
    const clock = cell.includes(":") ? CLOCK.exec(cell) : null;
    return clock ? dayOf(cell.slice(0, clock.index)) + timeOfDay(clock) : dayOf(cell);
  };
}

function timeOfDay([
  ,
  hours,
  minutes,
  seconds = "0",
  half,
  sign,
  zoneHours,
  zoneMinutes = "0",
]: RegExpExecArray): number {
  const second = Number(seconds.replace(",", "."));
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || second >= 61) return NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const zone = sign ? (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : 0;
  return ((hour * 60 + Number(minutes) - zone) * 60 + second) * 1000;
}

function parseDay(text: string, order: DateOrder): number {
  if (isSerial(text)) return Math.round((Number(text.replace(",", ".")) - SERIAL_OF_1970) * DAY);
  let parts = COMPACT.exec(text);
  if (parts) return midnight(parts[1], Number(parts[2]), parts[3]);
  if ((parts = NUMERIC.exec(text))) {
    const [, first, , second, third] = parts;
    if (first.length === 4 || order === "year-first") return midnight(first, Number(second), third);
    return order === "day-first" ? midnight(third, Number(second), first) : midnight(third, Number(first), second);
  }
  if ((parts = NAME_SECOND.exec(text))) {
    const [, first, name, third] = parts;
    const isYearFirst = first.length === 4 || (order === "year-first" && third.length < 4);
    return isYearFirst ? midnight(first, monthOf(name), third) : midnight(third, monthOf(name), first);
  }
  parts = NAME_FIRST.exec(text);
  return parts ? midnight(parts[3], monthOf(parts[1]), parts[2]) : NaN;
}

function monthOf(name: string): number {
  const word = wordsOf(name);
  return MONTHS.findIndex((pattern) => pattern.test(word)) + 1;
}

function midnight(yearText: string, month: number, dayText: string): number {
  const [written, day] = [Number(yearText), Number(dayText)];
  const year = yearText.length === 2 ? written + (written < 50 ? 2000 : 1900) : written;
  // Databases write 1900-01-01 and 9999-12-31 for “no date”.
  if (year <= 1900 || year >= 2099 || month < 1 || month > 12 || dayText.length > 2) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return new Date(time).getUTCDate() === day ? time : NaN;
}
