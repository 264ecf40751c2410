// What the models share whose third parameter bends the Weibull's line on probability paper. Their coordinates are a
// score at the reference age, its slope against ln t, and that parameter, whose profile is scanned.
import { pointOf, type Point } from "../numeric/jet";
import { lowestBetween } from "../numeric/line-search";
import type { Frame } from "../sample";
import type { Model } from "./model";
import { shapeOfPower, type HazardShape } from "./numerical-curves";
import type { Guess, Scan } from "./search-plan";

/** The hazard of a model whose H grows as one power of age at first, and as another in the end (Glaser 1980). */
export function shapeBetweenPowers(early: number, late: number): HazardShape {
  // A power that was given as 1 comes back from the coordinates with a rounding error.
  const [first, last] = [early, late].map((power) => (Math.abs(power - 1) < 1e-12 ? 1 : power));
  if (first < 1 && last > 1) return "bathtub";
  if (first > 1 && last < 1) return "hump";
  return shapeOfPower(first === 1 ? last : first);
}

/** The bottom of such a bathtub, which lies far outside the usual ages when either power is near 1. */
export function logAgeOfOnlyDip({ curves }: Model, point: Point, frame: Frame): number {
  const [from, to] = [1e-100, 1e4].map((cumulative) =>
    Math.max(-700, Math.min(curves.logAgeAt(point, cumulative, frame), 700)),
  );
  return lowestBetween((logAge) => curves.logHazardAt(point, frame, Math.exp(logAge), logAge), from, to, 60);
}

/** At each of `values`, the start agrees with the guessed Weibull at the first failure and at the reference age. */
export function scanFromWeibull(model: () => Model, atWeibull: number, values: readonly number[]): Scan {
  const startAt = (value: number, { slope, levelAt }: Guess, frame: Frame): Point => {
    const level = levelAt(slope);
    const span = Math.max(-Math.log(frame.firstFailure), 1 / slope);
    const [early, late] = [level - Math.min(slope * span, 30), level].map((logCumulative) =>
      model().curves.logAgeAt(pointOf(0, 1, value), Math.exp(logCumulative), frame),
    );
    return pointOf(late, (late - early) / span, value);
  };
  return {
    strategy: "scan",
    axis: 2,
    start: (guess, frame) => startAt(atWeibull, guess, frame),
    values: () => [...values],
    startAt,
    takesLocalMaximum: true,
    settlesAtEnds: true,
  };
}
