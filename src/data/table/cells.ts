import { isCompoundTime } from "./compound-times";
import { looksNumeric } from "./numbers";
import { timeSpelling } from "./spelling";

const MISSING = /^(#?n\/?a|nan|null|inf(inity)?|#\S+[!?]|[-?*.])$/i;
const HEDGED = /^(about|approx\w*|around|ca|circa|over|under|at least|(more|less) than)\.? ?\d/i;
const DATE =
  /^(\d{1,4}[-/. ]{1,2}(\d\d?|\p{L}{3,9}\.?)[-/. ]|\p{L}{3,9}\.? \d\d?, )\d{1,4}([T ]\d\d?:[\d:.+ APMZ-]+)?$/iu;

/** A number, a date, a range or a duration, well formed. */
export function isValue(cell: string): boolean {
  return timeSpelling(cell) !== undefined || DATE.test(cell) || isCompoundTime(cell);
}

/** A value, or what stands in for one, such as `4O` or `NA`. Not a title such as `2021 pump trial`. */
export function isMeantAsValue(cell: string): boolean {
  return (
    isValue(cell) ||
    MISSING.test(cell) ||
    HEDGED.test(cell) ||
    (looksNumeric(cell) && !/\p{L}{3} \S*\p{L}|^\d+(st|nd|rd|th) /u.test(cell))
  );
}

export function filled(cells: readonly string[]): string[] {
  return cells.filter((cell) => cell !== "");
}

/** The number of cells up to the last that is filled. */
export function extent(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** A # may also start a serial number, a header or a spreadsheet's error. */
export function isComment(cells: readonly string[]): boolean {
  const [first] = cells;
  if (first.startsWith("//")) return true;
  if (!first.startsWith("#") || MISSING.test(first) || /^# ?of /i.test(first)) return false;
  return /^#+(\s|$)/.test(first) || (!/^#\d/.test(first) && !cells.some(isValue));
}

/** A line drawn under a header, as in Markdown or a database's output, or a fence around pasted text. */
export function isRule(cells: readonly string[]): boolean {
  return cells.every((cell) => /^([-=_+:]*|```\w*)$/.test(cell)) && cells.some((cell) => cell.length > 2);
}

export function sameCells(one: readonly string[], other: readonly string[]): boolean {
  return one[0] === other[0] && extent(one) === extent(other) && one.every((cell, at) => cell === (other[at] ?? ""));
}
