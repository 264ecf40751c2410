/** A number as a note quotes it. */
export function fourDigits(value: number): string {
  return String(Number(value.toPrecision(4)));
}
