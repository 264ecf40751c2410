// Which kind of interval a fit gets, and what has to be said about it.
import type { Distribution } from "../../engine/distribution";
import { hazardAt } from "../../engine/answers/measures";
import { exactIntervals, exactObstacle } from "../../engine/inference/exact";
import { bootstrapIntervals, profileIntervals, type IntervalEstimator } from "../../engine/inference/intervals";
import type { Profile } from "../../engine/inference/profile";
import type { Estimate } from "../../engine/methods/method";
import type { Model } from "../../engine/modelling/model";
import { supportsLevel, type Bootstrap } from "../bootstrap";
import type { Note } from "../result";
import type { FitContext } from "../fit-context";

export interface ChosenIntervals {
  readonly intervals?: IntervalEstimator;
  readonly notes: readonly Note[];
}

function notExact(reason: string, instead: string): Note {
  return { code: "exact-not-applicable", message: `${reason}. ${instead}` };
}

/** For a fit with no failures, whose bounds do not depend on `interval`. */
export function boundOnlyNotes({ request }: FitContext): Note[] {
  if (request.interval !== "exact") return [];
  return [notExact("Exact intervals need a failure", "One-sided bounds are shown instead.")];
}

function profileNotes(
  { kind }: IntervalEstimator,
  model: Model,
  { status }: Estimate,
  profile: Profile,
  level: number,
): Note[] {
  if (kind === "likelihood" && profile.setAt(level).reachesDip) {
    const message =
      `The likelihood rises again as ${model.search.unbounded?.as}, and the data do not rule that out. ` +
      "The intervals hold only on condition of staying short of it: treat them as optimistic.";
    return [{ code: "conditional-intervals", message }];
  }
  if (kind.startsWith("wald") && status !== "ok") {
    const message = `At a ${status}, Wald intervals take the simpler model as certain, so they are too narrow. Use interval: likelihood.`;
    return [{ code: "wald-at-edge", message }];
  }
  return [];
}

/** Only a maximum of the likelihood has a profile. Any other estimate has intervals only from a bootstrap. */
export function chooseIntervals(
  { request, group: { sample } }: FitContext,
  estimate: Estimate,
  distribution: Distribution,
  profile?: Profile,
  resampled?: Bootstrap,
): ChosenIntervals {
  const { interval, level } = request;
  if (!profile || interval === "bootstrap") {
    const intervals =
      resampled && supportsLevel(resampled, level)
        ? bootstrapIntervals(distribution, resampled.refits, level)
        : undefined;
    const instead = intervals ? "Bootstrap intervals are shown instead." : "For this method, use interval: bootstrap.";
    return { intervals, notes: interval === "exact" ? [notExact("Exact intervals are only for mle", instead)] : [] };
  }
  const obstacle = interval === "exact" ? exactObstacle(distribution.model, sample, request) : undefined;
  if (interval === "exact" && !obstacle) {
    return { intervals: exactIntervals(distribution, profile, sample, request), notes: [] };
  }
  const intervals = profileIntervals(interval === "exact" ? "likelihood" : interval, distribution, profile, level);
  return {
    intervals,
    notes: [
      ...(obstacle ? [notExact(obstacle.reason, "Likelihood intervals are shown instead.")] : []),
      ...profileNotes(intervals, distribution.model, estimate, profile, level),
    ],
  };
}

/** `labels` are of the answers that had no pivot. */
export function partlyExactNotes(
  { needs, observed }: FitContext,
  labels: ReadonlySet<string>,
  intervals?: IntervalEstimator,
): Note[] {
  const hasBand = needs.has("hazardBand") && intervals?.fallsBack?.(hazardAt(observed.oldest));
  const inexact = [...labels, ...(hasBand ? ["the hazard's band"] : [])];
  if (inexact.length === 0) return [];
  const message =
    `Parameters, B-lives and reliabilities have exact intervals. There is none for ${inexact.join(", ")}, ` +
    "so the likelihood interval is shown there, which can be too narrow with few failures.";
  return [{ code: "partly-exact", message }];
}
