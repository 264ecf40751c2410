// A demonstration test passes if no more than some number of its units fail (Meeker and Escobar 1998, section 10.6).
// A unit's chance of failing is carried as its cumulative hazard H, since 1 − exp(−H) loses digits near 0 and near 1.

/** No test has more units, and well beyond it a double cannot tell one size from the next. */
export const MOST_UNITS = 1e9;

/** A chance that equals the risk exactly, as 0.5² does 0.25, must not lose to rounding. */
const TIE = 1e-13;

const LOG_HAZARDS = { least: -745, most: 10 };
const HALVINGS = 64;

/** ln P(Binomial(size, p) ≤ failures), with p = 1 − exp(−hazard). Each term is the last times (n − k)·p / ((k + 1)·(1 − p)). */
function logPassChance(size: number, failures: number, hazard: number): number {
  if (hazard === 0) return 0;
  if (hazard * size === Infinity) return -Infinity;
  const logOdds = hazard + Math.log(-Math.expm1(-hazard));
  let [term, sum] = [0, 0];
  for (let count = 0; count < failures; count++) {
    term += Math.log((size - count) / (count + 1)) + logOdds;
    sum = Math.max(sum, term) + Math.log1p(Math.exp(-Math.abs(sum - term)));
  }
  return Math.min(sum - size * hazard, 0);
}

export const passChance = (size: number, failures: number, hazard: number): number =>
  Math.exp(logPassChance(size, failures, hazard));

/** The least size that passes with a chance of at most 1 − level. Undefined if that is over `MOST_UNITS`. */
export function leastSize(hazard: number, failures: number, level: number): number | undefined {
  const isEnough = (size: number) => logPassChance(size, failures, hazard) <= Math.log1p(-level) * (1 - TIE);
  if (!isEnough(MOST_UNITS)) return undefined;
  let [tooFew, enough] = [failures, MOST_UNITS];
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (isEnough(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}

/** The H at which a test passes with chance 1 − level. Its p is the `level` quantile of Beta(failures + 1, size − failures). */
export function hazardShown(size: number, failures: number, level: number): number {
  if (failures === 0) return -Math.log1p(-level) / size;
  let { least, most } = LOG_HAZARDS;
  for (let round = 0; round < HALVINGS; round++) {
    const middle = (least + most) / 2;
    if (logPassChance(size, failures, Math.exp(middle)) > Math.log1p(-level)) least = middle;
    else most = middle;
  }
  return Math.exp(most);
}
