export interface Criteria {
  readonly aic: number;
  /** NaN when there are too few units for its correction. */
  readonly aicc: number;
  readonly bic: number;
}

export function criteria(logLikelihood: number, free: number, units: number): Criteria {
  const aic = 2 * free - 2 * logLikelihood;
  const correction = free === 0 ? 0 : units > free + 1 ? (2 * free * (free + 1)) / (units - free - 1) : NaN;
  return { aic, aicc: aic + correction, bic: free * Math.log(units) - 2 * logLikelihood };
}
