// How a model's maximum is to be found. `search/explore.ts` carries a plan out.
import type { Point } from "../numeric/jet";
import type { Axis } from "../numeric/surface";
import type { Frame, Sample } from "../sample";

/** A Weibull that roughly suits the data, for a search to start from. */
export interface Guess {
  readonly slope: number;
  /** The logarithm of the cumulative hazard at the reference age, for a Weibull of a given slope. */
  levelAt(slope: number): number;
}

interface Plan {
  start(guess: Guess, frame: Frame): Point;
  /** The likelihood may rise without a maximum somewhere, so the answer is the highest regular local maximum. */
  readonly takesLocalMaximum?: true;
  /** The axes at one end of which the likelihood may be infinite, and what happens there. */
  readonly unbounded?: { readonly axes: readonly number[]; readonly end: "lower" | "upper"; readonly as: string };
  /** False where the curves are no distribution, so that a maximum there does not count. */
  admits?(point: Point, frame: Frame): boolean;
  /** Says why a maximum is an accident of a few observations, if it is. */
  spike?(point: Point, sample: Sample): string | undefined;
}

/** There is one maximum, and any start leads to it. */
export interface ConcaveSearch extends Plan {
  readonly strategy: "concave";
}

/** There may be several maxima along one axis, so the profile is traced over all of it. */
export interface Scan extends Plan {
  readonly strategy: "scan";
  readonly axis: number;
  /** Beyond its ends the curves only settle into a limiting law, so no quantity but its own parameter runs away there. */
  readonly settlesAtEnds?: true;
  /** Rising values from the axis's lower bound to its upper one. */
  values(axis: Axis, sample: Sample): number[];
  startAt(value: number, guess: Guess, frame: Frame): Point;
}

/** There may be maxima anywhere, so each of several starts is climbed. Their guess is the Weibull's own fit. */
export interface SeveralStarts extends Plan {
  readonly strategy: "starts";
  starts(guess: Guess, frame: Frame, sample: Sample): Point[];
  /** Where parts can change places: the same curves with the parts in their published order. */
  inOrder?(point: Point): Point;
}

export type Search = ConcaveSearch | Scan | SeveralStarts;
