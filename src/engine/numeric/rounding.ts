/** A number as a note quotes it. */
export function fourDigits(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** For an age in a sentence: with the thousands grouped. */
export function inWords(value: number, digits = 4): string {
  const isLong = value >= 1000 && value < 1e15;
  return isLong
    ? value.toLocaleString("en-US", { maximumSignificantDigits: digits })
    : String(Number(value.toPrecision(digits)));
}
