/** The ages that a row speaks of. They are equal for one age, and NaN when it is missing. An open end is Infinity. */
export interface AgeSpan {
  readonly start: number;
  readonly end: number;
}

/** The age of the suspensions in a span: its end, or its start if the end is open. */
export function lastAge({ start, end }: AgeSpan): number {
  return end === Infinity ? start : end;
}
