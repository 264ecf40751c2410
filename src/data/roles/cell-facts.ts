// What the cells of one column show, whatever its header says.
import type { Columns } from "../layout/columns";
import { wordsOf } from "../layout/headers";
import { flagOf, meaningOf } from "../layout/status-words";
import { timeSpelling } from "../table/spelling";

const SURVIVAL =
  /still (run|work|in|on|go|op|fit|al)|suspen|censor|\b(no|not|non|never|without|didn t) (yet )?(fail|break|broke|crack|fractur|ruptur|damage|fault|defect)|surviv|\brun ?outs?\b|\bran out\b|\bok\b|planned|scheduled|prevent|ongoing|(?<!\d )\bpm\b|\bpulled\b|\bun(broken|failed|damaged|cracked)|intact|\b(stopped|halted|terminated|discontinued|aborted|interrupted|withdrawn|truncated)\b|(test|trial|study|run) (was )?(end|over|complete|finish)|end of (the )?(test|trial|study)|(limit|target) reached|reached (the )?(limit|target)|taken (off|out)|removed (early|before|for|from|working)|lost to|durchlaufer|abgebrochen|(ohne|kein) (bruch|ausfall|befund)|(?<!(fail|broke|crack|fractur)\w* )\bin (service|use|operation)$|^(active|pm|dnf|nf|ro|r o|sold|running|working|serviceable)$/;
const FAILURE = /fail|broke|fractur|ruptur|crack|seiz|leak|burst|burn|worn|\bdead\b|\bdied\b|ausfall|bruch|defe[ck]t/;
const SIDE = /^(l|r|lh|rh|left|right)$/i;

export function speaksOfSurvival(cell: string): boolean {
  if (cell.length < 2 || SIDE.test(cell) || !/\p{L}.?\p{L}/u.test(cell)) return false;
  return SURVIVAL.test(wordsOf(cell)) || (cell.length > 2 && meaningOf(cell) === "suspension");
}

export function speaksOfFailure(cell: string): boolean {
  return FAILURE.test(wordsOf(cell));
}

/** Left and right alone say where a part sat, and not how it was censored. */
export function areSides(columns: Columns, column: number): boolean {
  return columns.profile(column).values.every((cell) => SIDE.test(cell));
}

/** NaN unless the cell is a number. It is for weighing, so a spelling that could mean two things is no fault. */
export function numberIn({ table }: Columns, cell: string): number {
  const { point = NaN, comma = NaN } = timeSpelling(cell) ?? {};
  const [likely, other] = [",", " ", undefined].includes(table.separator) ? [point, comma] : [comma, point];
  return Number.isNaN(likely) ? other : likely;
}

/** The numbers in the first rows. */
export function numbersIn(columns: Columns, column: number): number[] {
  return columns.table.sample.map((row) => numberIn(columns, row[column]));
}

/** Most of the cells, so that one mistyped cell is reported and does not hide its column. */
export function holdsFractions(columns: Columns, column: number): boolean {
  const numbers = numbersIn(columns, column).filter(Number.isFinite);
  return 2 * numbers.filter((number) => !Number.isInteger(number)).length > numbers.length;
}

export function holdsWholeNumbers(columns: Columns, column: number): boolean {
  return columns.profile(column).values.every((cell) => /^\d+([,. ']\d{3})*([.,]0+)?$/.test(cell));
}

export function holdsFlags(columns: Columns, column: number): boolean {
  return columns.profile(column).values.every((cell) => flagOf(cell) !== undefined || /^(-1|2|[xtf*✓✔])$/i.test(cell));
}

export function holdsYears(columns: Columns, column: number): boolean {
  const cells = columns.table.sample.map((row) => row[column]).filter((cell) => /\d/.test(cell));
  return cells.length > 0 && cells.every((cell) => /^(18[5-9]|19\d|20\d)\d([.,]0+)?$/.test(cell));
}

/** Never falls, and rises at least once. */
export function isRising(numbers: readonly number[]): boolean {
  return numbers.every((number, at) => at === 0 || number >= numbers[at - 1]) && numbers[0] < (numbers.at(-1) ?? NaN);
}

export function isFalling(numbers: readonly number[]): boolean {
  return isRising(numbers.toReversed());
}
