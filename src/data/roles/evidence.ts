// Weighs each column for each role from its header, its unit and its cells. No header is believed on its word alone.
import type { Columns } from "../layout/columns";
import { hasOtherUnit } from "../layout/headers";
import { flagOf, meaningOf } from "../layout/status-words";
import { areSides, holdsFractions, holdsWholeNumbers, isFalling, numbersIn, speaksOfSurvival } from "./cell-facts";

/**
 * `clear`: the column is taken, unless another is as clear, and then the user is asked.
 * `possible`: it is taken or asked about only if no column is clear.
 */
export type Weight = "clear" | "possible" | "none";

const WEIGHERS = { time: asTime, status: asStatus, count: asCount, entry: asEntry };

/** The unused columns that have this weight for a role. */
export function weighing(columns: Columns, role: keyof typeof WEIGHERS, weight: Weight): number[] {
  return columns.free((column) => WEIGHERS[role](columns, column) === weight);
}

function asTime(columns: Columns, column: number): Weight {
  if (columns.kind(column) !== "numbers" || columns.is(column, "otherTime", "date", "entry", "suspensions"))
    return "none";
  // In a fatigue test, N is the life.
  if (columns.is(column, "count")) return looksLikeCycles(columns, column) ? "possible" : "none";
  if (columns.is(column, "time") && !columns.is(column, "start")) {
    const isOther = isShareSurviving(columns, column) || isPersonsAge(columns, column);
    return isOther || columns.is(column, "setting", "maybeEntry") ? "possible" : "clear";
  }
  if (columns.is(column, "label")) return "none";
  return columns.is(column, "status") && !isMeasurement(columns, column) ? "none" : "possible";
}

function asStatus(columns: Columns, column: number): Weight {
  const kind = columns.kind(column);
  if (kind === "dates") return "none";
  const values = (): readonly string[] => columns.profile(column).values;
  if (!columns.is(column, "status", "failedFlag", "suspendedFlag")) {
    if (kind !== "text" || !values().every(meaningOf) || areSides(columns, column)) return "none";
    // Suppliers F and S, or shifts C and F, are not a status on their own word.
    if (
      columns.is(column, "group") &&
      columns.is(column, "label") &&
      !/group/i.test(columns.label(column)) &&
      values().every((cell) => cell.length === 1)
    )
      return "none";
    return new Set(values().map(meaningOf)).size > 1 || !columns.table.header ? "clear" : "none";
  }
  if (kind === "numbers" && (columns.is(column, "time") || isMeasurement(columns, column))) return "none";
  // “Event” over 1, 2, 3, 4 numbers the rows.
  if (kind === "numbers" && numbersRows(columns, column)) return "none";
  // “Failed” over 3, 12 and 7 is a count.
  const counts = columns.is(column, "failures") && numbersIn(columns, column).some((number) => number > 2);
  if (counts && !columns.hasCodes) return "none";
  return "clear";
}

function asCount(columns: Columns, column: number): Weight {
  const header = columns.header(column);
  if (columns.kind(column) !== "numbers" || hasOtherUnit(header) || columns.is(column, "time")) return "none";
  if (columns.is(column, "count")) {
    // A column headed “n” or “units” that runs 1, 2, 3 numbers the rows.
    if (/^(n|units)$/i.test(header) && columns.profile(column).isSequence) return asUnheadedCount(columns, column);
    if (!columns.is(column, "frequency")) return "clear";
    if (columns.table.sample.some((row) => /^\d.*hz$/i.test(row[column]))) return "none";
    return isTestFrequency(columns, column) ? "possible" : "clear";
  }
  return asUnheadedCount(columns, column);
}

function asUnheadedCount(columns: Columns, column: number): Weight {
  const { values, isSequence, hasRepeats } = columns.profile(column);
  const header = columns.header(column);
  if (values.every((cell) => cell === "1") || !holdsWholeNumbers(columns, column)) return "none";
  // “No.” numbers the rows if no number comes twice, and otherwise counts.
  if (/^(#|no\.?|nr\.?)$/i.test(header)) return hasRepeats ? "possible" : "none";
  if (/(group|sample|lot|batch).?size/i.test(header)) return "possible";
  if (columns.is(column, "label") || (columns.is(column, "reference") && !hasRepeats)) return "none";
  if (isSequence && columns.table.sample.length > 4) return "none";
  return !columns.table.header || columns.is(column, "maybeCount", "count") ? "possible" : "none";
}

function asEntry(columns: Columns, column: number): Weight {
  if (columns.kind(column) !== "numbers") return "none";
  if (columns.is(column, "entry")) {
    return numbersRows(columns, column) && !columns.is(column, "time") ? "none" : "clear";
  }
  const last = columns.get("time") ?? columns.get("end");
  if (last === undefined || columns.is(column, "otherTime", "setting", "date")) return "none";
  const [entries, ages] = [numbersIn(columns, column), numbersIn(columns, last)];
  const later = entries.filter((entry, row) => entry > ages[row]).length;
  if (!entries.some((entry) => entry > 0) || later > entries.length / 10) return "none";
  // Whatever it is called, a second age that is 0 for some units and never past the first is how entry ages look.
  const isSecondAge = columns.is(column, "time") && later === 0 && entries.includes(0);
  return columns.is(column, "maybeEntry") || isSecondAge ? "possible" : "none";
}

/** Whether every cell of a possible status column is a code that is known. */
export function isCoded(columns: Columns, column: number): boolean {
  const { values } = columns.profile(column);
  const isKnown = (cell: string): boolean => (meaningOf(cell) ?? flagOf(cell)) !== undefined;
  return columns.conventionalCodes(column) !== undefined || (values.length > 0 && values.every(isKnown));
}

/** Whether a column whose codes are not all known still tells of survivors, as “Removed” and “Active” do. */
export function mentionsSurvivors(columns: Columns, column: number): boolean {
  return columns.profile(column).values.some(speaksOfSurvival);
}

/** “E (GPa)”, and “Result” over 0.42, hold measurements. */
function isMeasurement(columns: Columns, column: number): boolean {
  if (columns.hasCodes) return false;
  const isLarge = numbersIn(columns, column).some((number) => number > 2);
  return holdsFractions(columns, column) || (isLarge && hasOtherUnit(columns.header(column)));
}

function numbersRows(columns: Columns, column: number): boolean {
  const numbers = numbersIn(columns, column);
  return numbers.length > 3 && numbers.every((number, row) => number === row + 1);
}

function isPersonsAge({ table: { header = [] } }: Columns, column: number): boolean {
  return /^age$/i.test(header[column]) && header.some((name) => /^(sex|gender)$/i.test(name));
}

function looksLikeCycles(columns: Columns, column: number): boolean {
  if (!/^N\b/.test(columns.header(column)) || columns.profile(column).hasRepeats) return false;
  return numbersIn(columns, column).every((number) => number >= 1000);
}

function isShareSurviving(columns: Columns, column: number): boolean {
  if (!/surviv/i.test(columns.header(column))) return false;
  const numbers = numbersIn(columns, column);
  return /%|prob|rate|share|fraction/i.test(columns.header(column)) || isFalling(numbers);
}

/** A bare “Frequency” may be the rate of loading if it is not whole, never changes, or stands beside single specimens. */
function isTestFrequency(columns: Columns, column: number): boolean {
  const numbers = numbersIn(columns, column);
  if (numbers.every((number) => number <= 1 && Number.isInteger(number))) return false;
  if (holdsFractions(columns, column) || (numbers.length > 3 && new Set(numbers).size === 1)) return true;
  if (numbers.includes(1)) return false;
  return columns.free((other) => columns.is(other, "unitName", "loading")).length > 0;
}
