// The kinds of interval, behind one face.
import type { Measure } from "../answers/measures";
import type { Distribution } from "../distribution";
import { byDifferences } from "../numeric/differences";
import type { Point, Smooth } from "../numeric/jet";
import { standardNormalQuantile } from "../numeric/special";
import { Information } from "./information";
import { DRAWN, PRINTED, type Range } from "./likelihood-set";
import type { Profile } from "./profile";

export const PROFILE_INTERVAL_KINDS = ["likelihood", "wald", "wald-log"] as const;
/** Those that need no resamples of each fit, so that a study can afford them. */
export const STUDY_INTERVAL_KINDS = [...PROFILE_INTERVAL_KINDS, "exact"] as const;
export const INTERVAL_KINDS = [...STUDY_INTERVAL_KINDS, "bootstrap"] as const;
export type ProfileIntervalKind = (typeof PROFILE_INTERVAL_KINDS)[number];
export type StudyIntervalKind = (typeof STUDY_INTERVAL_KINDS)[number];
export type IntervalKind = (typeof INTERVAL_KINDS)[number];

/** Published values. A bound that does not exist is infinite, and what cannot be computed is NaN. */
export interface IntervalEstimator {
  readonly kind: IntervalKind;
  /** `drawn` trades digits for speed. */
  bounds(measure: Measure, drawn?: boolean): Range;
  /** True of a measure that this kind cannot bound, and that gets its likelihood interval. */
  fallsBack?(measure: Measure): boolean;
  /** Of the carried values. */
  covariance(first: Measure, second: Measure): number;
}

const FEW_PROBES = 16;

export function published({ scale }: Measure, carried: Range): Range {
  const [first, second] = carried.map((bound) => scale.published(bound));
  return first > second ? [second, first] : [first, second];
}

function smoothOf(measure: Measure, estimate: Distribution, { landscape }: Profile): Smooth {
  const { jet, value, roughValue = value } = measure;
  if (jet) return (point, into) => jet(estimate.at(point), into);
  return byDifferences((point) => roughValue(estimate.at(point)), landscape.space.axes);
}

function deltaMethod(estimate: Distribution, profile: Profile): IntervalEstimator["covariance"] {
  const information = new Information(profile);
  return (first, second) => {
    const gradient = information.gradientOf(smoothOf(first, estimate, profile));
    return information.covariance(
      gradient,
      first === second ? gradient : information.gradientOf(smoothOf(second, estimate, profile)),
    );
  };
}

export function likelihoodIntervals(estimate: Distribution, profile: Profile, level: number): IntervalEstimator {
  const set = profile.setAt(level);
  return {
    kind: "likelihood",
    covariance: deltaMethod(estimate, profile),
    bounds(measure, drawn) {
      if (measure.parameter) return published(measure, set.parameterRange(measure.parameter));
      const { value, roughValue = value, costly, slow = costly } = measure;
      const probing = { valueAt: (point: Point) => roughValue(estimate.at(point)), most: slow ? FEW_PROBES : Infinity };
      const [lower, upper] = set.range(
        smoothOf(measure, estimate, profile),
        drawn || costly ? DRAWN : PRINTED,
        probing,
      );
      // The estimate is in the set, even where a quantity has no derivatives to lead a search anywhere.
      const centre = measure.value(estimate);
      return published(measure, [Math.min(lower, centre), Math.max(upper, centre)]);
    },
  };
}

function waldIntervals(
  estimate: Distribution,
  profile: Profile,
  level: number,
  kind: "wald" | "wald-log",
): IntervalEstimator {
  const covariance = deltaMethod(estimate, profile);
  const score = standardNormalQuantile((1 + level) / 2);
  return {
    kind,
    covariance,
    bounds(measure) {
      const carried = measure.value(estimate);
      const reach = score * Math.sqrt(covariance(measure, measure));
      if (kind === "wald-log") return published(measure, [carried - reach, carried + reach]);
      const [centre, half] = [measure.scale.published(carried), reach * Math.abs(measure.scale.slope(carried))];
      return [centre - half, centre + half];
    },
  };
}

/** The kinds that come from the likelihood around its maximum. */
export function profileIntervals(
  kind: ProfileIntervalKind,
  estimate: Distribution,
  profile: Profile,
  level: number,
): IntervalEstimator {
  return kind === "likelihood"
    ? likelihoodIntervals(estimate, profile, level)
    : waldIntervals(estimate, profile, level, kind);
}

/** The order statistic at a share of sorted values, by the (count + 1)·share rule of percentile intervals. */
function percentile(sorted: Float64Array, share: number): number {
  const place = Math.min(Math.max((sorted.length + 1) * share - 1, 0), sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  if (Number.isFinite(above - below)) return below + (above - below) * (place - Math.floor(place));
  return share < 0.5 ? below : above;
}

/** A refit that ran to a limit of the model has a distribution, but its parameters are infinite. */
export interface Refit {
  readonly distribution: Distribution;
  readonly atLimit: boolean;
}

/** Carried parameters this far from the estimate's, at a limit, are those that ran away. */
const RAN_AWAY = 4;

export function bootstrapIntervals(estimate: Distribution, refits: readonly Refit[], level: number): IntervalEstimator {
  const known = new WeakMap<Measure, Float64Array>();
  const valuesOf = (measure: Measure): Float64Array => {
    const centre = measure.value(estimate);
    const valueOf = ({ distribution, atLimit }: Refit): number => {
      // A refit that fell back on another model has no value for this one's parameters.
      if (measure.parameter && distribution.model !== estimate.model) return NaN;
      const value = (measure.roughValue ?? measure.value)(distribution);
      return atLimit && measure.parameter && Math.abs(value - centre) > RAN_AWAY
        ? Math.sign(value - centre) * Infinity
        : value;
    };
    const values = known.get(measure) ?? Float64Array.from(refits, valueOf);
    known.set(measure, values);
    return values;
  };
  return {
    kind: "bootstrap",
    bounds(measure) {
      const sorted = valuesOf(measure)
        .filter((value) => !Number.isNaN(value))
        .sort();
      return published(measure, [percentile(sorted, (1 - level) / 2), percentile(sorted, (1 + level) / 2)]);
    },
    // Taken of the published values, and carried back by the slopes at the estimate.
    covariance(first, second) {
      const [left, right] = [first, second].map((measure) => {
        const slope = measure.scale.slope(measure.value(estimate));
        const values = valuesOf(measure).map((value) => measure.scale.published(value) / slope);
        const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
        return values.map((value) => value - mean);
      });
      return left.reduce((sum, value, index) => sum + value * right[index], 0) / (refits.length - 1);
    },
  };
}
