// Weibayes: with no failures and one free parameter, the data only rule out values that would have made a failure likely.
import type { Measure } from "../answers/measures";
import { Distribution, uncarry, type Values } from "../distribution";
import { logLikelihoodOf } from "../methods/likelihood";
import type { Model, Parameter } from "../modelling/model";
import { evenlySpaced, rootBetween } from "../numeric/line-search";
import type { Sample } from "../sample";
import { summarise } from "../summary";
import type { Range } from "./likelihood-set";

/** Carried values across the range of a double, closest together near 1. */
const TRIALS = evenlySpaced(-1, 1, 801).map((share) => 50 * share + 640 * share ** 9);

export interface Survivable {
  readonly parameter: Parameter;
  /** Published values. */
  readonly range: Range;
  /** The least and the greatest published value of a quantity among the distributions that are not ruled out. */
  extremes(measure: Measure): Range;
}

/** The values at which the chance of seeing no failure is at least 1 − level. Nothing if there are none. */
export function survivable(model: Model, sample: Sample, fix: Values, level: number): Survivable | undefined {
  const [parameter] = model.parameters.filter(({ name }) => !(name in fix));
  const at = (carried: number): Distribution =>
    Distribution.of(model, { ...fix, [parameter.name]: uncarry(parameter, carried) }, sample.frame.reference);
  const marginOn = (ages: Sample) => (carried: number) =>
    Math.log(-Math.log1p(-level)) - Math.log(Math.max(-logLikelihoodOf(at(carried), ages), 1e-300));
  const allowed = TRIALS.map(marginOn(summarise(sample))).map((margin) => margin >= 0);
  const [first, last] = [allowed.indexOf(true), allowed.lastIndexOf(true)];
  if (first < 0) return undefined;

  const crossing = (inside: number, outside: number): number =>
    outside in TRIALS ? rootBetween(marginOn(sample), TRIALS[outside], TRIALS[inside]) : (outside - inside) * Infinity;
  const ends = [crossing(first, first - 1), crossing(last, last + 1)];
  const distributions = [...ends.filter(Number.isFinite), ...TRIALS.filter((_, index) => allowed[index])].map(at);
  return {
    parameter,
    range: [uncarry(parameter, ends[0]), uncarry(parameter, ends[1])],
    extremes({ value, scale }) {
      const values = distributions
        .map((distribution) => scale.published(value(distribution)))
        .filter((each) => !Number.isNaN(each));
      return [Math.min(...values), Math.max(...values)];
    },
  };
}
