/** A running mean and sum of squared deviations, which two threads can merge without losing digits. */
export interface Moments {
  count: number;
  mean: number;
  squares: number;
}

/** What one method's estimates of one parameter have come to. Its size does not grow with the runs. */
export interface Tally {
  readonly error: Moments;
  readonly squaredError: Moments;
  covered: number;
}

export function emptyTally(): Tally {
  return { error: { count: 0, mean: 0, squares: 0 }, squaredError: { count: 0, mean: 0, squares: 0 }, covered: 0 };
}

function absorb(moments: Moments, count: number, mean: number, squares: number): void {
  if (count === 0) return;
  const gap = mean - moments.mean;
  const share = count / (moments.count + count);
  moments.squares += squares + gap * (gap * share * moments.count);
  moments.mean += gap * share;
  moments.count += count;
}

export function record(tally: Tally, error: number, covered: boolean): void {
  absorb(tally.error, 1, error, 0);
  absorb(tally.squaredError, 1, error * error, 0);
  if (covered) tally.covered++;
}

export function merge(tally: Tally, { error, squaredError, covered }: Tally): Tally {
  absorb(tally.error, error.count, error.mean, error.squares);
  absorb(tally.squaredError, squaredError.count, squaredError.mean, squaredError.squares);
  tally.covered += covered;
  return tally;
}

/** The Monte Carlo standard error of a mean. */
export function errorOfMean({ count, squares }: Moments): number {
  return Math.sqrt(squares / (count - 1) / count);
}
