import gammainc from "@stdlib/math-base-special-gammainc";
import quantile from "@stdlib/stats-base-dists-chisquare-quantile";

export function chiSquareQuantile(probability: number, degrees: number): number {
  return quantile(probability, degrees);
}

export function chiSquareTail(statistic: number, degrees: number): number {
  return statistic <= 0 ? 1 : gammainc(statistic / 2, degrees / 2, true, true);
}
