// In a complete normal sample of n, m is normal with variance 1/n, and n·s² is an independent χ² with n − 1 degrees.
// So P(m + s·u ≥ w) = E Φ(√n·(s·u − w)), which is the noncentral t distribution.
import { chiSquareQuantile } from "../numeric/chi-square";
import { normalCumulativeHazard } from "../numeric/special";
import { betweenTails, type Pivots } from "./pivots";

/** Beyond this score, a share is 0 or 1 to a double. */
const FARTHEST_SCORE = 40;

/** By the trapezoid rule in ln s, with steps that resolve both the density of s and the rise of Φ. */
function chanceOfReaching(trueScore: number, fittedScore: number, units: number): number {
  const [degrees, root] = [units - 1, Math.sqrt(units)];
  const step = 0.5 / (root * (1.5 + Math.min(Math.abs(trueScore), FARTHEST_SCORE)) + 4);
  const reach = 6 / Math.sqrt(degrees);
  let [chance, total] = [0, 0];
  // The offset is from the mode of ln s.
  for (let offset = -reach - 30 / degrees; offset < reach; offset += step) {
    const weight = Math.exp(degrees * (offset - Math.expm1(2 * offset) / 2));
    const ratio = Math.sqrt(degrees / units) * Math.exp(offset);
    chance += weight * Math.exp(-normalCumulativeHazard(root * (trueScore - ratio * fittedScore)));
    total += weight;
  }
  return chance / total;
}

/** Bisects in asinh of the argument, which spans every score that a double can hold. */
function whereRisesTo(target: number, rising: (score: number) => number): number {
  let [low, high] = [-700, 700];
  while (high - low > 1e-11) {
    const middle = (low + high) / 2;
    if (rising(Math.sinh(middle)) < target) low = middle;
    else high = middle;
  }
  return Math.sinh((low + high) / 2);
}

export function normalPivots(units: number): Pivots {
  return {
    spreadRatio: (level) => betweenTails(level, (tail) => Math.sqrt(chiSquareQuantile(tail, units - 1) / units)),
    fittedScore: (trueScore, level) =>
      betweenTails(level, (tail) => whereRisesTo(tail, (score) => chanceOfReaching(trueScore, score, units))),
    trueScore: (fittedScore, level) =>
      betweenTails(level, (tail) => whereRisesTo(tail, (score) => 1 - chanceOfReaching(score, fittedScore, units))),
  };
}
