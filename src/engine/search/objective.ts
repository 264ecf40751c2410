import type { Guess } from "../modelling/search-plan";
import type { Point, Smooth } from "../numeric/jet";

/** What a method maximises, scaled so that differences weigh about as they do in a log-likelihood. */
export interface Objective {
  readonly evaluate: Smooth;
  /** Moves the first coordinate to its closed-form best, then evaluates. */
  readonly evaluateAtBestLevel?: Smooth;
  readonly guess: Guess;
  /** Whether a point is so far out that rounding could pass for a maximum there. */
  readonly isRemote?: (point: Point) => boolean;
  /** A cheaper stand-in to scan on, when the sample is large. */
  readonly rough?: Objective;
}
