import { spellingOf } from "./spelling";

const LONGEST_CELL = 100;
const DURATION = /^(?:(\d+) ?(?:d|days?),? )?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?(?:h|hrs?))?$/i;
const BRACKETED = /^[([\]] ?(.+?) ?(?:, |;|,) ?(.+?) ?[)\][]$/;
const BRACKETED_WITH_GAP = /^[([\]] ?(.+?) ?(?:, |;) ?(.+?) ?[)\][]$/;
const JOINED = /^(?:from |>=? ?|≥ ?)?(.*?[^eE\s]) ?(?:[-‐‑‒–—−~…]|\.{2,3}| (?:to|bis|à|a) ) ?(?:<=? ?|≤ ?)?(.+)$/i;
const ABOVE = /^(?:>=?|≥|over |above |more than ) ?(.+)$|^(.+?) ?(?:\+|or more|and (?:over|above))$/i;
const BELOW = /^(?:<=?|≤|under |below |less than |up to ) ?(.+)$/i;
export const INFINITE = /^[-+]?(inf|infinity|∞)$/i;

/** The hours in `h:mm`, `h:mm:ss` or `2 days 03:00:00`, or NaN. */
export function hoursOf(cell: string): number {
  const parts = cell.length > LONGEST_CELL ? null : DURATION.exec(cell);
  if (!parts) return NaN;
  const [, days = "0", hours, minutes, seconds = "0"] = parts;
  const wholeMinutes = (Number(days) * 24 + Number(hours)) * 60 + Number(minutes);
  return (wholeMinutes * 60 + Number(seconds.replace(",", "."))) / 3600;
}

/** The two ends of a range, as written. An open end is empty. */
export type Ends = readonly [string, string];

const isTime = (text: string): boolean => spellingOf(text) !== undefined || hoursOf(text) >= 0;

/** Splits `0-100`, `100 to 200` or `(0, 100]`. A unit after the second number holds for both. */
export function rangeOf(cell: string): Ends | undefined {
  if (cell.length > LONGEST_CELL) return undefined;
  const parts = BRACKETED_WITH_GAP.exec(cell) ?? BRACKETED.exec(cell) ?? JOINED.exec(cell);
  if (!parts) return undefined;
  const [low, high] = [parts[1], parts[2]].map((end) => (INFINITE.test(end) ? "" : end.trim()));
  if (low + high === "" || ![low, high].every((end) => end === "" || isTime(end))) return undefined;
  const unit = low === "" || spellingOf(low)?.unit ? undefined : spellingOf(high)?.unit;
  return [unit ? `${low} ${unit}` : low, high];
}

/** Splits `>400`, `400+` or `under 50`. */
export function openRangeOf(cell: string): Ends | undefined {
  if (cell.length > LONGEST_CELL) return undefined;
  const above = ABOVE.exec(cell);
  const bound = above ? above.slice(1).join("") : BELOW.exec(cell)?.[1];
  if (bound === undefined || !isTime(bound)) return undefined;
  return above ? [bound, ""] : ["", bound];
}

/** A range or a duration, perhaps with the + of a suspension. */
export function isCompoundTime(cell: string): boolean {
  return hoursOf(cell.replace(/ ?\+$/, "")) >= 0 || (rangeOf(cell) ?? openRangeOf(cell)) !== undefined;
}
