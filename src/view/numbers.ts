import type { Quantity } from "../analysis/result";

const DIGITS = 4;

/** Four significant digits. The minus is a hyphen, so that a number can be pasted into a cell or a spreadsheet. */
export function significant(value: number): string {
  if (value === 0) return "0";
  const rounded = Number(value.toPrecision(DIGITS));
  const size = Math.abs(rounded);
  if (size < 1e-4 || size >= 1e6) return rounded.toExponential(DIGITS - 1).replace("e+", "e");
  return size >= 10 ** DIGITS ? String(rounded) : rounded.toPrecision(DIGITS);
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

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(10))}%`;
}

export function lifeName(fraction: number): string {
  return `B${percent(fraction).slice(0, -1)}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text} ${unit}` : text;
}

export function titleWithUnit(title: string, unit: string | undefined): string {
  return unit ? `${title} (${unit})` : title;
}

/** As it was typed, and not padded to four digits. */
export const asTyped = (value: number) => String(Number(value.toPrecision(10)));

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
