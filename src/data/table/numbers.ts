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
