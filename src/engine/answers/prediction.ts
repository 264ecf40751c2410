// Bounds on a count that is still to happen. Its law is mixed over the uncertainty of its mean, which is read as a
// confidence distribution from that mean's interval (Lawless and Fredette 2005).
import { countChances, varianceOf } from "../numeric/count-law";
import { evenlySpaced } from "../numeric/line-search";
import { normalCumulativeHazard, standardNormalQuantile } from "../numeric/special";

/** Above this variance a count is as good as normal. */
const NEARLY_NORMAL = 400;
const SCORES = evenlySpaced(-4.5, 4.5, 181);

export interface UncertainMean {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/** A sum of binomials is taken as the one with its mean and variance, which has this many trials. */
export function effectiveTrials(counts: readonly number[], chances: readonly number[]): number {
  const moment = (power: number): number => counts.reduce((sum, count, at) => sum + count * chances[at] ** power, 0);
  return Math.ceil(moment(1) ** 2 / moment(2) - 1e-9) || 0;
}

/** The logarithm is straight in the normal score on each side, through the estimate and that side's bound. */
function meanAt(share: number, { estimate, lower, upper }: UncertainMean): number {
  const bound = share < 0 ? lower : upper;
  if (bound > 0 && estimate > 0) return estimate * (bound / estimate) ** Math.abs(share);
  return Math.max(estimate + (bound - estimate) * Math.abs(share), 0);
}

function chanceOfAtMost(mean: number, trials: number): (count: number) => number {
  const variance = varianceOf(mean, trials);
  if (variance > NEARLY_NORMAL)
    return (count) => -Math.expm1(-normalCumulativeHazard((count + 0.5 - mean) / Math.sqrt(variance)));
  const { least, chances } = countChances(mean, trials);
  for (let index = 1; index < chances.length; index++) chances[index] += chances[index - 1];
  return (count) => (count < least ? 0 : (chances[count - least] ?? 1));
}

/**
 * Whole numbers that hold the count with probability `level`, which is also that of the mean's interval. The count is
 * Poisson unless it has `trials`, and never exceeds `most`. The upper bound is infinite if the mean's is.
 */
export function predictCount(
  mean: UncertainMean,
  level: number,
  { trials = Infinity, most = Infinity } = {},
): { lower: number; upper: number } {
  const reach = standardNormalQuantile((1 + level) / 2);
  const ceiling = Math.min(most, Number.MAX_SAFE_INTEGER);
  const bounded = { ...mean, upper: Math.min(mean.upper, ceiling) };
  const nodes = SCORES.map((score) => {
    const expected = Math.min(meanAt(score / reach, bounded), ceiling);
    // A higher mean draws in the units that had next to no chance at the estimate.
    const able = Math.min(Math.ceil(trials * Math.max(expected / mean.estimate || 1, 1)) || most, most);
    return { weight: Math.exp(-(score ** 2) / 2), atMost: chanceOfAtMost(expected, able) };
  });
  const total = nodes.reduce((sum, { weight }) => sum + weight, 0);
  const quantile = (share: number): number => {
    const reaches = (count: number): boolean =>
      nodes.reduce((sum, { weight, atMost }) => sum + weight * atMost(count), 0) >= share * total;
    let [short, enough] = [-1, Math.min(Math.ceil(2 * bounded.upper) + 10, ceiling)];
    while (enough < ceiling && !reaches(enough)) enough = Math.min(2 * enough, ceiling);
    while (enough - short > 1) {
      const middle = short + Math.floor((enough - short) / 2);
      if (reaches(middle)) enough = middle;
      else short = middle;
    }
    return enough;
  };
  const isOpen = Math.min(mean.upper, most) === Infinity;
  return { lower: quantile((1 - level) / 2), upper: isOpen ? Infinity : quantile((1 + level) / 2) };
}
