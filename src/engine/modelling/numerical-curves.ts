// The quantile and the hazard's shape of a model that states no closed form for them.
import type { ValueKernel } from "../expression/compile";
import type { Point } from "../numeric/jet";
import { lowestBetween } from "../numeric/line-search";
import type { Frame } from "../sample";

export type HazardShape = "constant" | "increasing" | "decreasing" | "bathtub" | "hump" | "wavy";

interface Evaluable {
  readonly cumulativeHazardAt: ValueKernel;
  readonly logHazardAt: ValueKernel;
}

/** The logarithm of the greatest scaled age that a double holds. */
const FARTHEST = 700;
/** A hazard is looked at from one failure in a million, until one unit in 10,000 that can fail is left. */
const LOG_CUMULATIVE_HAZARDS = [
  -13.8, -9, -6, -4.5, -3.5, -2.8, -2.2, -1.7, -1.2, -0.7, -0.2, 0.3, 0.8, 1.3, 1.8, 2.22,
];
const BETWEEN_QUANTILES = 5;
/** Changes in the log hazard under this are rounding. */
const LEVEL = 1e-7;

/** The shape of a hazard that is a power of age, with this exponent in the cumulative hazard. */
export function shapeOfPower(exponent: number): HazardShape {
  if (exponent === 1) return "constant";
  return exponent > 1 ? "increasing" : "decreasing";
}

/** Newton's method on ln H against ln t, kept within a bracket. Infinite where H never reaches the value. */
export function solveForLogAge(curves: Evaluable, point: Point, target: number, frame: Frame, below = 0): number {
  if (!(target > 0 && target < Infinity)) return target > 0 ? Infinity : -Infinity;
  const { cumulativeHazardAt, logHazardAt } = curves;
  let [low, high, reach, previous] = [-Infinity, Infinity, 2, Infinity];
  let logAge = Number.isFinite(below) ? below : 0;
  for (let count = 0; count < 200; count++) {
    const age = Math.exp(logAge);
    const cumulative = cumulativeHazardAt(point, frame, age, logAge);
    // Only an overflow gives NaN.
    const side = cumulative < target ? 1 : -1;
    if (side > 0) low = logAge;
    else high = logAge;
    if (side * logAge >= FARTHEST) return side * Infinity;
    const gap = Math.log(target / cumulative);
    const step = (gap * cumulative) / Math.exp(logHazardAt(point, frame, age, logAge) + logAge);
    if (Math.abs(gap) < 1e-8 && Math.abs(step) < 1e-7) return logAge + step;
    if (high - low < 1e-14) return logAge;
    const isBracketed = high - low < Infinity;
    const isSound =
      logAge + step > low && logAge + step < high && Math.abs(step) < (isBracketed ? previous / 2 : reach);
    const next = isSound ? logAge + step : isBracketed ? (low + high) / 2 : logAge + side * (reach *= 2);
    previous = Math.abs(next - logAge);
    logAge = Math.max(-FARTHEST, Math.min(next, FARTHEST));
  }
  return logAge;
}

/** Log ages that follow the model's own quantiles, so that no steep part is stepped over. */
function logAgesOfFailure(curves: Evaluable, point: Point, frame: Frame): number[] {
  const ever = -Math.expm1(-curves.cumulativeHazardAt(point, frame, Math.exp(FARTHEST), FARTHEST));
  let below = 0;
  const quantiles = LOG_CUMULATIVE_HAZARDS.map((height) => {
    const failed = (ever < 1 ? ever : 1) * -Math.expm1(-Math.exp(height));
    return (below = solveForLogAge(curves, point, -Math.log1p(-failed), frame, below));
  }).filter(Number.isFinite);
  const logAges = quantiles.slice(0, 1);
  for (let index = 1; index < quantiles.length; index++) {
    const gap = (quantiles[index] - quantiles[index - 1]) / BETWEEN_QUANTILES;
    for (let step = BETWEEN_QUANTILES - 1; step >= 0; step--) logAges.push(quantiles[index] - step * gap);
  }
  return logAges;
}

export interface HazardCourse {
  readonly shape: HazardShape;
  /** The log age of the deepest dip between the ends, or NaN. */
  readonly lowest: number;
}

export function hazardCourse(curves: Evaluable, point: Point, frame: Frame): HazardCourse {
  const logAges = logAgesOfFailure(curves, point, frame);
  const heightAt = (logAge: number): number => curves.logHazardAt(point, frame, Math.exp(logAge), logAge);
  const heights = logAges.map(heightAt);
  const headings: number[] = [];
  let [extreme, deepest] = [0, -1];
  heights.forEach((height, index) => {
    if (!(Math.abs(height - heights[extreme]) > LEVEL)) return;
    const heading = Math.sign(height - heights[extreme]);
    if (heading > 0 && headings.at(-1) === -1 && !(heights[deepest] < heights[extreme])) deepest = extreme;
    if (heading !== headings.at(-1)) headings.push(heading);
    extreme = index;
  });
  const byTurns: HazardShape[] =
    headings[0] > 0 ? ["constant", "increasing", "hump"] : ["constant", "decreasing", "bathtub"];
  return {
    shape: byTurns[headings.length] ?? "wavy",
    lowest: deepest < 0 ? NaN : lowestBetween(heightAt, logAges[deepest - 1], logAges[deepest + 1], 36),
  };
}
