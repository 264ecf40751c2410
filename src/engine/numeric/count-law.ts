// The law of a count with a given mean: binomial over some trials, or Poisson if they are infinite.

/** Beyond this many standard deviations, and as many units, a count has no chance worth adding. */
const REACH = 12;

export interface CountChances {
  readonly least: number;
  /** Of each count from `least`. */
  readonly chances: Float64Array;
}

export const varianceOf = (mean: number, trials: number): number => mean * Math.max(1 - mean / trials, 0);

/** Each chance follows from its neighbour's, outwards from the mode: P(k + 1)/P(k) = (n − k)·p / ((k + 1)·(1 − p)). */
export function countChances(mean: number, trials: number): CountChances {
  const reach = REACH * (Math.sqrt(varianceOf(mean, trials)) + 1);
  if (mean <= 0 || mean >= trials) return { least: Math.min(Math.max(mean, 0), trials), chances: Float64Array.of(1) };
  const [least, most] = [Math.max(Math.floor(mean - reach), 0), Math.min(Math.ceil(mean + reach), trials)];
  const ratioAt = (count: number): number => (mean * (1 - count / trials)) / ((count + 1) * (1 - mean / trials));
  const chances = new Float64Array(most - least + 1);
  const mode = Math.round(mean);
  chances[mode - least] = 1;
  for (let count = mode; count < most; count++) chances[count + 1 - least] = chances[count - least] * ratioAt(count);
  for (let count = mode; count > least; count--)
    chances[count - 1 - least] = chances[count - least] / ratioAt(count - 1);
  const total = chances.reduce((sum, chance) => sum + chance, 0);
  return { least, chances: chances.map((chance) => chance / total) };
}

export function chanceOfAtLeast(count: number, mean: number, trials: number): number {
  const { least, chances } = countChances(mean, trials);
  return count <= least ? 1 : chances.subarray(count - least).reduceRight((sum, chance) => sum + chance, 0);
}
