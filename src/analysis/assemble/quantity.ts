import type { Measure } from "../../engine/answers/measures";
import type { Distribution } from "../../engine/distribution";
import type { IntervalEstimator } from "../../engine/inference/intervals";
import { finite } from "../numbers";
import type { Note, Quantity } from "../result";

/** Turns measures into the quantities of one fit, and keeps track of what needs a word of warning. */
export class QuantityAssembler {
  private readonly impossible: string[] = [];
  /** The labels of the quantities that got a likelihood interval in place of the kind asked for. */
  readonly fallenBack = new Set<string>();

  constructor(
    readonly distribution: Distribution,
    readonly intervals?: IntervalEstimator,
  ) {}

  quantity(label: string, measure: Measure): Quantity {
    const { scale } = measure;
    const carried = measure.value(this.distribution);
    const estimate = finite(scale.published(carried));
    if (!this.intervals) return { estimate };
    const [lower, upper] = this.intervals.bounds(measure);
    if (this.intervals.fallsBack?.(measure)) this.fallenBack.add(label);
    if (lower < scale.range[0] || upper > scale.range[1]) this.impossible.push(label);
    const se = Math.sqrt(this.intervals.covariance(measure, measure)) * Math.abs(scale.slope(carried));
    // A null bound says that the data set no limit, so one that could not be computed is left out.
    if (Number.isNaN(lower) || Number.isNaN(upper)) return { estimate, se: finite(se) };
    return { estimate, se: finite(se), lower: finite(lower), upper: finite(upper) };
  }

  /** For an age that need not exist, such as a burn-in time. */
  age(label: string, measure: Measure): Quantity {
    return Number.isFinite(measure.value(this.distribution)) ? this.quantity(label, measure) : { estimate: null };
  }

  get notes(): Note[] {
    if (this.impossible.length === 0) return [];
    const message =
      `A Wald bound is outside the possible range for ${[...new Set(this.impossible)].join(", ")}, ` +
      "which shows that the approximation is poor here. Use interval: likelihood.";
    return [{ code: "impossible-bound", message }];
  }
}
