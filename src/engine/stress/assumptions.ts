// Likelihood-ratio tests of what a fit under stress assumes: one shape at all conditions, and the law
// (Meeker and Escobar 1998, section 19.2).
import { estimate, freeCount } from "../estimate";
import { selectRows } from "../life-data";
import type { Settings } from "../methods/method";
import { mle } from "../methods/mle";
import type { Model } from "../modelling/model";
import { chiSquareTail } from "../numeric/chi-square";
import { prepare, type Sample } from "../sample";
import { mentionsUnit } from "./accelerated";
import { withFreeScales, type Design } from "./design";
import { acceleratedTest, type AcceleratedTest } from "./fit";

/** Each takes a coordinate, and a search has 30 for these and the model's own. */
export const MOST_FREE_SCALES = 25;

export interface LikelihoodRatio {
  readonly statistic: number;
  readonly degrees: number;
  readonly p: number;
}

export interface StressTests {
  readonly commonShape: LikelihoodRatio | null;
  readonly law: LikelihoodRatio | null;
}

function ratioOf(degrees: number, gain: () => number): LikelihoodRatio | null {
  const statistic = degrees > 0 ? 2 * gain() : NaN;
  // Where a fit has no maximum, or skips a spike, the two are not nested.
  if (!(statistic > -1e-6)) return null;
  return { statistic: Math.max(statistic, 0), degrees, p: chiSquareTail(Math.max(statistic, 0), degrees) };
}

export class Assumptions {
  /** One for each condition, in its own time. */
  readonly samples: readonly Sample[];
  private readonly freeScales = new Map<string, AcceleratedTest>();

  constructor(private readonly design: Design) {
    const { data, conditions } = design;
    this.samples =
      conditions?.values.map((_, index) => prepare(selectRows(data, (row) => conditions.ofRow[row] === index))) ?? [];
  }

  /** `height` is the log-likelihood of the fit with the law. */
  test(model: Model, settings: Settings, height: number): StressTests {
    const own = freeCount(model, settings);
    const having = (least: number): number[] =>
      this.samples.flatMap(({ failures, intervals }, index) => (failures.size + intervals.size >= least ? index : []));
    const [ample, failed] = [having(Math.max(own, 1)), having(1)];
    // A value that is held at use says nothing of a condition fitted alone.
    const holdsScale = model.parameters.some(({ name, carried }) => name in settings.fix && mentionsUnit(carried));
    if (ample.length === 0 || holdsScale) return { commonShape: null, law: null };
    const alone = (index: number): number => estimate(mle, model, this.samples[index], settings).search?.height ?? NaN;
    return {
      commonShape: ratioOf(
        (ample.length - 1) * (own - 1),
        () =>
          ample.reduce((total, index) => total + alone(index), 0) - this.heightWithFreeScales(ample, model, settings),
      ),
      law: ratioOf(
        failed.length - 1 - this.design.covariates.length,
        () => this.heightWithFreeScales(failed, model, settings) - height,
      ),
    };
  }

  private heightWithFreeScales(kept: readonly number[], model: Model, settings: Settings): number {
    const { data, conditions } = this.design;
    if (!conditions || kept.length > MOST_FREE_SCALES) return NaN;
    const test = this.freeScales.get(kept.join()) ?? acceleratedTest(withFreeScales(data, conditions, kept));
    this.freeScales.set(kept.join(), test);
    return estimate(test.method, model, test.pooled, settings).search?.height ?? NaN;
  }
}
