// The true lives that the studies of coverage draw from.
import { normalScoreAt } from "../src/engine/numeric/special";

/** The age at which H reaches a value. */
export type Life = (cumulativeHazard: number) => number;

export const weibull =
  (shape: number, scale: number): Life =>
  (cumulativeHazard) =>
    scale * cumulativeHazard ** (1 / shape);
export const lognormal =
  (median: number, spread: number): Life =>
  (cumulativeHazard) =>
    median * Math.exp(spread * normalScoreAt(cumulativeHazard));
