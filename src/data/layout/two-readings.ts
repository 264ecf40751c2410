import { cite } from "../../wording";
import { ageReader, isMissing } from "./cells";
import type { Columns } from "./columns";
import { isDayNumber, isYear } from "./date-parser";
import { measureOf, unitOf, wordsOf } from "./headers";
import type { Layout } from "./layout";
import { isStillThere, serviceReader } from "./service";
import { headedTimes } from "./times";

const FITTED = /\b(install\w*|fit(ted|ting|ment)?|commission\w*|laid|built|mounted|einbau\w*|baujahr|pose)\b/;
const METER = /\b(\w*meter|odo|mileage|reading|counter|smr|smu|\w*stand)\b/;
const PRESENT = /\b(current|now|latest|present)\b/;
/** A unit's own age when it was fitted is an entry age. */
const OWN_AGE = /\b(age|tsn|csn|since|entry|cost|price)\b/;
/** The digits that survive the subtraction of two readings with decimals. */
const DIGITS = 12;

function filledCells({ table }: Columns, pair: readonly number[]): string[] {
  return table.sample.flatMap((row) => pair.map((column) => row[column])).filter((cell) => !isStillThere(cell, "year"));
}

function isMetered({ table, options }: Columns, pair: readonly number[]): boolean {
  const texts = [...pair.map((column) => table.header?.[column] ?? ""), options.unit ?? ""];
  return texts.some((text) => METER.test(wordsOf(text)) || !/^(days|years|)$/.test(measureOf(text) ?? ""));
}

/** What two columns of numbers hold, by their headers first. Undefined for dates, which may be numbers too. */
function scaleOf(columns: Columns, pair: readonly number[]): "year" | "reading" | undefined {
  if (columns.kind(pair[0]) !== "numbers" || columns.kind(pair[1]) === "dates") return undefined;
  const saysDate = pair.some((column) => columns.is(column, "date"));
  if (isMetered(columns, pair) && !saysDate) return "reading";
  const cells = filledCells(columns, pair);
  // By majority, so that a mistyped cell is reported and does not change the scale.
  const mostly = (test: (cell: string) => boolean): boolean => 4 * cells.filter(test).length >= 3 * cells.length;
  if (mostly(isYear)) return "year";
  return saysDate || mostly(isDayNumber) || !mostly((cell) => !/^\d+[-/]/.test(cell)) ? undefined : "reading";
}

function isUntil(columns: Columns, column: number): boolean {
  return columns.is(column, "lastSeen") || PRESENT.test(columns.words(column));
}

/** The columns at installation and at removal, as named or as their headers show. */
function findPair(columns: Columns): [number, number] | undefined {
  const numeric = columns.free((column) => columns.kind(column) === "numbers" && !OWN_AGE.test(columns.words(column)));
  const isFitted = (column: number): boolean =>
    FITTED.test(columns.words(column)) ||
    ((columns.is(column, "installed") || / on$/.test(columns.words(column))) &&
      !columns.is(column, "removed") &&
      METER.test(columns.words(column)));
  const named = [columns.get("installed"), columns.get("removed")];
  const firsts = named[0] === undefined ? numeric.filter(isFitted) : [named[0]];
  const others = numeric.filter((column) => !firsts.includes(column));
  const isFlag = (column: number): boolean => filledCells(columns, [column]).every((cell) => /^[012]$/.test(cell));
  const removals = others.filter(
    (column) =>
      (columns.is(column, "removed") || / off$/.test(columns.words(column))) &&
      !isUntil(columns, column) &&
      !isFlag(column),
  );
  const found = removals.length > 0 ? removals : others.filter((column) => columns.is(column, "lastSeen"));
  const lasts = named[1] === undefined ? found : [named[1]];
  return firsts.length === 1 && lasts.length === 1 ? [firsts[0], lasts[0]] : undefined;
}

/** The calendar years, or the readings of a machine's meter, at which units were fitted and removed. */
export const twoReadings: Layout = {
  keys: ["installed", "removed"],
  hasStatus: true,
  fits(columns) {
    const pair = findPair(columns);
    const scale = pair && scaleOf(columns, pair);
    if (!pair || !scale) return false;
    if (columns.get("installed") !== undefined || columns.get("removed") !== undefined) return true;
    // “Hours to failure” is an age already, and a year is not to be taken from a number that is none.
    if (/\bto fail|\blife/.test(columns.words(pair[1]))) return false;
    const [one, other] = pair.map((column) => filledCells(columns, [column]).every(isYear));
    const [firstUnit, lastUnit] = pair.map((column) => measureOf(columns.header(column)));
    if (scale === "reading" && (one !== other || firstUnit !== lastUnit)) return false;
    if (!headedTimes(columns).every((column) => pair.includes(column) || isUntil(columns, column))) return false;
    if (scale === "year" || isMetered(columns, pair)) return true;
    const both = columns.labels(pair, "and");
    const keys = { installed: columns.nameOf(pair[0]), removed: columns.nameOf(pair[1]) };
    const advice = `${both} hold numbers that are not dates. If they are a meter's readings, name them with “installed” and “removed”. If not, name the column of ages with “time”.`;
    const others = columns.free((column) => columns.kind(column) === "numbers" && !pair.includes(column));
    return columns.refuse("installed", advice, {
      prompt: "Where are the ages?",
      choices: [
        { label: `Between the readings in ${both}`, keys },
        ...others.map((column) => columns.choice("time", column)),
      ],
    });
  },
  open(columns) {
    const { table } = columns;
    const pair = findPair(columns) ?? [];
    const first = columns.require("installed", "the readings at installation", () => pair.slice(0, 1));
    const last = columns.require("removed", "the readings at removal", () => pair.slice(1));
    const noun = scaleOf(columns, [first, last]) ?? "reading";
    const until = columns.free((column) => isUntil(columns, column) && columns.kind(column) === "numbers").at(0);
    if (until !== undefined) columns.reserve(until);
    const used = until === undefined ? [first, last] : [first, last, until];
    const readers = new Map(used.map((column) => [column, ageReader(table, column)]));

    const units = used.flatMap((column) => table.numbers(column).unit ?? unitOf(table.header?.[column] ?? "") ?? []);
    const odd = units.find((unit) => measureOf(unit) !== measureOf(units[0]));
    if (odd) columns.refuse("removed", `The readings are in different units, ${units[0]} and ${odd}. Convert them.`);
    const read = (cells: readonly string[], column: number, line: number): number => {
      if (noun === "year" && !isYear(cells[column]) && !isMissing(cells[column])) {
        const advice = `${cite(cells[column])} in ${columns.label(column)} is not a year. Write it like 1998, or give “unit” if these are a meter's readings.`;
        columns.refuseRow(line, advice);
      }
      return readers.get(column)?.(cells[column], line) ?? NaN;
    };
    const age = (cells: readonly string[], end: number, line: number): number =>
      Number((read(cells, end, line) - read(cells, first, line)).toPrecision(DIGITS));
    const sentence = `Ages are the ${noun === "year" ? "years" : "rise in the reading"} from ${columns.label(first)} to ${columns.label(last)}.`;
    return {
      ...serviceReader(columns, { first, last, until, noun, age }, sentence),
      unit: noun === "year" ? "years" : units.at(0),
    };
  },
};
