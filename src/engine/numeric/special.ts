import erfc from "@stdlib/math-base-special-erfc";
import erfcx from "@stdlib/math-base-special-erfcx";
import erfcinv from "@stdlib/math-base-special-erfcinv";

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

export function standardNormalQuantile(probability: number): number {
  // The usual route through the inverse of erf loses the far tail.
  return -Math.SQRT2 * erfcinv(2 * probability);
}

export function logNormalDensity(score: number): number {
  return -0.5 * score * score - LOG_ROOT_TWO_PI;
}

/** −ln of the upper tail of the standard normal, accurate in both tails. */
export function normalCumulativeHazard(score: number): number {
  if (score < 0) return -Math.log1p(-0.5 * erfc(-score * Math.SQRT1_2));
  if (score < 20) return -Math.log(0.5 * erfc(score * Math.SQRT1_2));
  return 0.5 * score * score - Math.log(0.5 * erfcx(score * Math.SQRT1_2));
}

/** The inverse of `normalCumulativeHazard`. */
export function normalScoreAt(cumulativeHazard: number): number {
  if (cumulativeHazard < Math.LN2) return standardNormalQuantile(-Math.expm1(-cumulativeHazard));
  if (cumulativeHazard < 700) return -standardNormalQuantile(Math.exp(-cumulativeHazard));
  let score = Math.sqrt(2 * cumulativeHazard);
  for (let count = 0; count < 5; count++) score -= (normalCumulativeHazard(score) - cumulativeHazard) / score;
  return score;
}
