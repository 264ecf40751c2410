const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** NaN unless the text is a plain decimal number. `Number` alone would take "", "0x10" and "Infinity". */
export function parseNumber(text: string): number {
  const number = NUMBER.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** A number, with or without the mark of a suspension. */
export function parseTime(text: string): number {
  return parseNumber(text.endsWith("+") ? text.slice(0, -1).trimEnd() : text);
}

/** True for a number, and for what was meant as one, such as `4O` or `1,5`. */
export function looksNumeric(text: string): boolean {
  return /^[-+−<>~]?\s*[.,]?\d/.test(text);
}

/** True for `1.090`, which is 1090 wherever the comma is the decimal mark. */
export function mayGroupThousands(text: string): boolean {
  return /^[1-9]\d{0,2}\.\d{3}\+?$/.test(text);
}

/** Up to this many digits, they and their power of ten are exact in a double, so one division rounds right (Clinger 1990). */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS }, (_, power) => Number(`1e${power}`));

/** Digits, perhaps with `mark` between them, read in one pass. NaN for all else. Most of a large file is of this kind. */
export function shortDecimal(text: string, mark = ""): number {
  const { length } = text;
  if (length === 0 || length > EXACT_DIGITS) return NaN;
  const markCode = mark === "" ? -1 : mark.charCodeAt(0);
  let digits = 0;
  let decimals = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === markCode && decimals === 0 && index > 0 && index < length - 1) decimals = length - 1 - index;
    else return NaN;
  }
  return digits / POWERS_OF_TEN[decimals];
}
