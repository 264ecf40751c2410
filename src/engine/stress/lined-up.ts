// Other effects can line up a few failures from different conditions as a population of their own. That gives a mixture
// maxima that no start at the Weibull's effects reaches, so its starts are placed again at effects to either side.
import type { Model } from "../modelling/model";
import type { Guess, Search } from "../modelling/search-plan";
import { pointOf, zeros, type Point } from "../numeric/jet";
import type { Frame } from "../sample";
import { failuresAt, type StressedSample } from "./stressed-sample";

/** In standard errors of a departure, which are about 1/(shape·√failures). */
const NUDGES = [-2.8, -2, -1.4, -0.7, 0.7, 1.4, 2, 2.8];
/** Among more failures, a chance alignment of a few is not the highest maximum. */
const MOST_FAILURES = 60;
/** Each takes as long as eight searches. */
const MOST_NUDGED_EFFECTS = 3;

/** `plan` is the search of `model` under stress. */
export function withLinedUpStarts(plan: Search, model: Model, { rows, pooled }: StressedSample): Search {
  const own = model.search;
  const isProne = model.isOfPopulations && pooled.failureCount <= MOST_FAILURES;
  if (!isProne || own.strategy !== "starts" || plan.strategy !== "starts") return plan;
  const unmoved = zeros(rows.failures.covariates.length);
  const startsAt = (departures: Point, guess: Guess, frame: Frame): Point[] =>
    own.starts(guess, frame, failuresAt(rows, departures, pooled)).map((start) => pointOf(...start, ...departures));
  const nudged = (guess: Guess, frame: Frame): Point[] => {
    const standardError = 1 / (guess.slope * Math.sqrt(pooled.failureCount));
    return unmoved
      .slice(0, MOST_NUDGED_EFFECTS)
      .flatMap((_, effect) =>
        NUDGES.flatMap((nudge) => startsAt(unmoved.with(effect, nudge * standardError), guess, frame)),
      );
  };
  return { ...plan, starts: (guess, frame, sample) => [...plan.starts(guess, frame, sample), ...nudged(guess, frame)] };
}
