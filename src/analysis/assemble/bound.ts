import { lifeAt, meanLife, reliabilityAt } from "../../engine/answers/measures";
import { survivable } from "../../engine/inference/no-failures";
import type { Model } from "../../engine/modelling/model";
import { fourDigits } from "../../engine/numeric/rounding";
import { reasonNote } from "../../engine/reason";
import type { Sample } from "../../engine/sample";
import type { FitRequest } from "../../language/request";
import { finite } from "../numbers";
import type { Fit, ParameterQuantity, Quantity } from "../result";

/** What can be said with no failures and one free parameter: a one-sided bound on it, and lower bounds on life. */
export function assembleBound(
  model: Model,
  sample: Sample,
  { fix, level, life, at }: FitRequest,
): Partial<Fit> & Pick<Fit, "notes"> {
  const allowed = survivable(model, sample, fix, level);
  if (!allowed) {
    const cause = "With the values in fix, some unit would have failed whatever the free parameter is.";
    return { status: "not-applicable", notes: [reasonNote("impossible-fix", cause, "Change those values.")] };
  }
  const { parameter, range, extremes } = allowed;
  const bounded: ParameterQuantity = { estimate: null, lower: finite(range[0]), upper: finite(range[1]) };
  const atLeast = ([lower]: readonly number[], upper: number | null = null): Quantity => ({
    estimate: null,
    lower: finite(lower),
    upper,
  });
  const advice =
    `Beyond the one-sided ${fourDigits(100 * level)}% bound on ${parameter.name}, ` +
    "a failure would have been seen. The bounds are only as good as the model and the values in fix.";
  return {
    parameters: Object.fromEntries(
      model.parameters.map(({ name }) => [name, name in fix ? { estimate: fix[name], fixed: true } : bounded]),
    ),
    mean: atLeast(extremes(meanLife)),
    life: life.map((fraction) => ({ fraction, ...atLeast(extremes(lifeAt(fraction))) })),
    reliability: at?.map((time) => ({ time, ...atLeast(extremes(reliabilityAt(time)), 1) })),
    notes: [reasonNote("bound-only", "Nothing has failed, so there is no estimate.", advice)],
  };
}
