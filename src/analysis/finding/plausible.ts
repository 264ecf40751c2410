// Bounds that allow for not knowing the model. With the cut-off c, a candidate whose AICc is d above the lowest adds
// its likelihood interval at c − d, and the preferred fit its own at c: a profile over models as well as parameters.
import type { Measure } from "../../engine/answers/measures";
import { effectiveFailures, smallSampleCutOff } from "../../engine/inference/hazard-shape";
import { likelihoodIntervals } from "../../engine/inference/intervals";
import type { Range } from "../../engine/inference/likelihood-set";
import { Profile } from "../../engine/inference/profile";
import { chiSquareTail } from "../../engine/numeric/chi-square";
import { finite } from "../numbers";
import type { FitContext } from "../fit-context";
import type { Fit, Quantity } from "../result";
import type { Candidate } from "./candidates";

export interface Plausible {
  /** The preferred one first. */
  readonly models: readonly string[];
  /**
   * A model with a steep part can put a wall of failures just past the oldest age, at no cost to its fit. No data can
   * rule that out, so for a forecast such a model counts only where it scores better than the preferred one.
   */
  bounds(measure: Measure): Pick<Quantity, "lower" | "upper">;
}

function rangeWithin({ found: { search }, distribution, fit }: Candidate, cutOff: number): (measure: Measure) => Range {
  if (!search) return () => [NaN, NaN];
  if (fit.freeParameters === 0) {
    return ({ scale, value }) => [scale.published(value(distribution)), scale.published(value(distribution))];
  }
  const intervals = likelihoodIntervals(distribution, new Profile(search), 1 - chiSquareTail(cutOff, 1));
  return (measure) => intervals.bounds(measure);
}

/** Nothing when one model was asked for, or the preferred fit's `interval` is not of the likelihood. */
export function plausibleAmong(
  { request, group }: FitContext,
  candidates: readonly Candidate[],
  preferred: Candidate,
  interval: Fit["interval"],
): Plausible | undefined {
  if (request.model.length === 1 || interval !== "likelihood") return undefined;
  const widest = smallSampleCutOff(request.level, effectiveFailures(group.test?.pooled ?? group.sample, "life"));
  // A model that does not convince is scored no lower than the preferred one, so that it cannot crowd out the rest.
  const scoreOf = ({ score, convinces }: Candidate): number => (convinces ? score : Math.max(score, preferred.score));
  const lowest = Math.min(...candidates.map(scoreOf));
  const others = candidates
    .filter((each) => each !== preferred)
    .map((candidate) => ({ candidate, cutOff: widest - (scoreOf(candidate) - lowest) }))
    .filter(({ cutOff }) => cutOff > 0);
  const members = [{ candidate: preferred, cutOff: widest }, ...others];
  const ranges = members.map(({ candidate, cutOff }) => rangeWithin(candidate, cutOff));
  const hidesWall = (each: Candidate): boolean =>
    each !== preferred && each.model.search.spike !== undefined && each.score >= preferred.score;
  return {
    // One that reduces to another shows what its extra parameter could hide, but its curve is already named.
    models: members
      .filter(({ candidate }) => candidate === preferred || !candidate.fit.reducesTo)
      .map(({ candidate }) => candidate.model.name),
    bounds(measure) {
      const counted = ranges.filter((_, index) => !(measure.isForecast && hidesWall(members[index].candidate)));
      const known = counted.map((range) => range(measure)).filter((range) => !range.some(Number.isNaN));
      if (known.length === 0) return {};
      return {
        lower: finite(Math.min(...known.map(([lower]) => lower))),
        upper: finite(Math.max(...known.map(([, upper]) => upper))),
      };
    },
  };
}
