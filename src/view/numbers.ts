import type { Quantity } from "../analysis/result";

const DIGITS = 4;

const grouped = (value: number, decimals: number) =>
  value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** Four significant digits, with the thousands grouped. The minus is a hyphen, so that a number can be pasted into a cell or a spreadsheet. */
export function significant(value: number): string {
  if (value === 0) return "0";
  const rounded = Number(value.toPrecision(DIGITS));
  const size = Math.abs(rounded);
  if (size < 1e-4 || size >= 1e9) return rounded.toExponential(DIGITS - 1).replace("e+", "e");
  return size >= 1000 ? grouped(rounded, 0) : rounded.toPrecision(DIGITS);
}

/** Writes the number that has this logarithm, which may be beyond the range of a double. */
export function fromLog10(logarithm: number): string {
  if (Math.abs(logarithm) < 300) return significant(10 ** logarithm);
  const exponent = Math.floor(logarithm);
  const [mantissa, carry] = (10 ** (logarithm - exponent)).toExponential(DIGITS - 1).split("e");
  return `${mantissa}e${exponent + Number(carry)}`;
}

/** For scores, of which only differences matter. */
export function score(value: number | null | undefined): string {
  return typeof value === "number" ? value.toFixed(2).replace(/^-(?=0\.00$)/, "") : "";
}

export function optional(value: number | null | undefined): string {
  return typeof value === "number" ? significant(value) : "";
}

/** Four decimals, as the papers print them. */
export function pValue(p: number | null | undefined): string {
  if (typeof p !== "number") return "";
  return p < 1e-4 ? "< 0.0001" : p.toFixed(4);
}

/** “p = 0.0312”, or “p < 0.0001”. */
export const pWords = (p: number): string => `p ${pValue(p).replace(/^(?!<)/, "= ")}`;

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(10))}%`;
}

export function lifeName(fraction: number): string {
  return `B${percent(fraction).slice(0, -1)}`;
}

export function titleWithUnit(title: string, unit: string | undefined): string {
  return unit ? `${title} (${unit})` : title;
}

/** As it was typed, and not padded to four digits. */
export const asTyped = (value: number) => String(Number(value.toPrecision(10)));

/** An age that the user gave or the data hold, in full. */
export const givenAge = (age: number) =>
  age >= 1000 && age < 1e15 ? age.toLocaleString("en-US", { maximumSignificantDigits: 10 }) : asTyped(age);

/** A double holds no more decimals of a number near 1. */
const MOST_DECIMALS = 15;

/** Near 1 it keeps three digits of the shortfall, which is what matters there. */
export function reliabilityText(value: number): string {
  const gap = Math.abs(1 - value);
  if (gap > 0.01) return significant(value);
  if (gap < 10 ** -MOST_DECIMALS) return `> 0.${"9".repeat(MOST_DECIMALS)}`;
  return value.toFixed(Math.min(MOST_DECIMALS, 2 - Math.floor(Math.log10(gap))));
}

export type Scaled = Quantity & { readonly log10?: true; readonly share?: true };

export const asShare = (quantity: Quantity): Scaled => ({ ...quantity, share: true });

const writer = (quantity: Scaled) => (quantity.log10 ? fromLog10 : quantity.share ? reliabilityText : significant);

export function estimateText(quantity: Scaled): string {
  return quantity.estimate === null ? "none" : writer(quantity)(quantity.estimate);
}

/** Empty when no interval was computed. */
export function intervalText(quantity: Scaled): string {
  const { lower, upper } = quantity;
  const write = writer(quantity);
  if (lower === undefined || upper === undefined) return "";
  if (quantity.share && upper === 1 && lower !== null) return `${write(lower)} to 1`;
  if (lower === null) return upper === null ? "no lower or upper bound" : `up to ${write(upper)}, no lower bound`;
  return upper === null ? `from ${write(lower)}, no upper bound` : `${write(lower)} to ${write(upper)}`;
}

/** A B-life that the share failed never reaches has no estimate. */
export const lifeText = (life: Quantity) => (life.estimate === null ? "never" : estimateText(life));

export const meanText = (mean: Quantity) => (mean.estimate === null ? "not finite" : estimateText(mean));

/** For a B-life or a mean. An age's lower bound is 0 at the least, so a null one is infinite. */
export function ageIntervalText(age: Quantity): string {
  return age.lower === null && age.upper === null ? "holds no finite age" : intervalText(age);
}

const COMMON_UNITS = /^(second|minute|hour|day|week|month|year|cycle|mile|kilometre|kilometer)s$/i;

/** “per month” for months. Any other unit stays as typed, since the s of “ms” is no plural. */
export function perUnit(unit: string | undefined): string {
  return `per ${unit ? unit.replace(COMMON_UNITS, "$1") : "unit of time"}`;
}

type Direction = "down" | "nearest" | "up";

const SENTENCE_DIGITS = { least: 2, withoutInterval: 3, most: 9 };
const GREAT_NUMBERS = ["million", "billion", "trillion"];

const leadingPlace = (value: number) => Math.floor(Math.log10(Math.abs(value)));

/** Rounds to a multiple of 10^place, through decimal text so that 0.3 does not round down to 0.29. */
function roundedAt(value: number, place: number, direction: Direction): number {
  const [mantissa, exponent] = value.toExponential(13).split("e");
  const units = Number(`${mantissa}e${Number(exponent) - place}`);
  return Number(`${{ down: Math.floor, nearest: Math.round, up: Math.ceil }[direction](units)}e${place}`);
}

/** For a sentence: so many significant digits, with the thousands grouped and the millions named. */
export function rounded(
  value: number,
  digits = SENTENCE_DIGITS.withoutInterval,
  direction: Direction = "nearest",
): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const near = roundedAt(value, leadingPlace(value) - digits + 1, direction);
  const place = leadingPlace(near);
  if (place < -6 || place >= 15) return near.toExponential(digits - 1).replace("e+", "e");
  if (place < 6) return grouped(near, Math.max(0, digits - 1 - place));
  const thousands = Math.floor(place / 3);
  return `${grouped(near / 1000 ** thousands, Math.max(0, digits - 1 - (place % 3)))} ${GREAT_NUMBERS[thousands - 2]}`;
}

/** The place of the last digit that an interval supports: a fifth of the way to its nearer bound, or finer. */
function supportedPlace({ estimate, lower, upper }: Quantity): number | undefined {
  const gaps = [lower, upper].flatMap((bound) =>
    typeof bound === "number" && estimate !== null && bound !== estimate ? [Math.abs(bound - estimate)] : [],
  );
  return gaps.length > 0 ? leadingPlace(Math.min(...gaps) / 5) : undefined;
}

export interface RoundedQuantity {
  readonly estimate: string;
  /** Empty when no interval was computed. */
  readonly interval: string;
  /** Of a share. */
  readonly lower?: string;
}

/** For a sentence: the digits that the interval supports, with the bounds rounded outwards so that they claim no more. */
export function roundedQuantity(quantity: Scaled, leastDigits = SENTENCE_DIGITS.least): RoundedQuantity {
  if (quantity.log10) return { estimate: estimateText(quantity), interval: intervalText(quantity) };
  if (quantity.share) return roundedPercentages(quantity);
  const { estimate, lower, upper } = quantity;
  const place = supportedPlace(quantity);
  const write = (value: number, direction: Direction) => {
    const supported = place === undefined ? SENTENCE_DIGITS.withoutInterval : leadingPlace(value) - place + 1;
    // A bound far above the estimate is known to no more digits than the estimate is.
    const most = estimate && place !== undefined ? leadingPlace(estimate) - place + 1 : supported;
    return rounded(value, Math.max(leastDigits, Math.min(supported, most, SENTENCE_DIGITS.most)), direction);
  };
  const from = typeof lower === "number" && write(lower, "down");
  const to = typeof upper === "number" && upper < BEYOND_WORDS * Math.abs(estimate || upper) && write(upper, "up");
  const open = from ? `${from} or more` : to ? `${to} or less` : "no bounds";
  return {
    estimate: estimate === null ? "none" : write(estimate, "nearest"),
    interval:
      lower === undefined || upper === undefined ? "" : from && to ? `${from} to ${to}` : upper === 0 ? "0" : open,
  };
}

/** An upper bound this many times the estimate bounds nothing in practice, so a sentence leaves it open. */
const BEYOND_WORDS = 1e4;

/** Two digits of the share or, above 90%, of its shortfall, and more if `place` asks. It never reads as 0% or 100% falsely. */
function roundedPercent(share: number, direction: Direction, place = Infinity): string {
  const value = 100 * share;
  if (value <= 0 || value >= 100) return value <= 0 ? "0%" : "100%";
  const smaller = Math.min(value, 100 - value);
  if (smaller < LEAST_PERCENT) {
    const [below, above] = value < 50 ? [0, LEAST_PERCENT] : [100 - LEAST_PERCENT, 100];
    if (direction !== "nearest") return `${direction === "down" ? below : above}%`;
    return value < 50 ? `under ${above}%` : `over ${below}%`;
  }
  const last = Math.max(Math.min(leadingPlace(smaller) - 1, place), -7);
  return `${roundedAt(value, last, direction).toFixed(Math.max(0, -last))}%`;
}

const LEAST_PERCENT = 0.0001;

function roundedPercentages(share: Quantity): RoundedQuantity {
  const { estimate, lower, upper } = share;
  const inPercent = (quantity: Quantity) => (supportedPlace(quantity) ?? Infinity) + 2;
  const bound = (value: number, direction: Direction) =>
    roundedPercent(value, direction, inPercent({ estimate, lower: value }));
  const [from, to] = [bound(lower ?? 0, "down"), bound(upper ?? 1, "up")];
  return {
    estimate: estimate === null ? "none" : roundedPercent(estimate, "nearest", inPercent(share)),
    lower: from,
    interval: lower === undefined || upper === undefined ? "" : `${from} to ${to}`,
  };
}
