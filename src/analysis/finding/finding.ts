import { failedBy, lifeAt, reliabilityAt, type Measure } from "../../engine/answers/measures";
import { effectMeasure } from "../../engine/stress/measures";
import { assembleForecast, type Forecaster } from "../assemble/forecast";
import { assembleReturns } from "../warranty/returns";
import { finite } from "../numbers";
import type { FitContext } from "../fit-context";
import type { Finding, Fit, Quantity } from "../result";
import type { Candidate } from "./candidates";
import { plausibleAmong } from "./plausible";
import { claimShape } from "./shape";

const NONE: Quantity = { estimate: null };

/** The fit's advice stands only where the data show the fall or the rise that it rests on. */
function adviceOf(fit: Fit, shown: Finding["hazardShape"]): Pick<Finding, "burnIn" | "replacementAge"> {
  const fallsThenRises = shown === "bathtub" || shown === "wavy";
  const rises = fallsThenRises || shown === "increasing" || shown === "hump";
  return {
    burnIn: fallsThenRises ? (fit.burnIn ?? NONE) : NONE,
    replacementAge: fit.replacementAge && (rises ? fit.replacementAge : NONE),
  };
}

/** What the first sentence says of one group. */
export function findingOf(context: FitContext, candidates: readonly Candidate[], preferred: Candidate): Finding {
  const { request, group } = context;
  const { oldest, youngest } = context.observed;
  const { fit, distribution, intervals: own } = preferred;
  const { fix, level } = request;
  const isAlone = request.model.length === 1;
  const plausible = plausibleAmong(context, candidates, preferred, fit.interval);
  const ownBounds = (measure: Measure): Pick<Quantity, "lower" | "upper"> => {
    const [lower, upper] = own?.bounds(measure) ?? [NaN, NaN];
    return Number.isNaN(lower) || Number.isNaN(upper) ? {} : { lower: finite(lower), upper: finite(upper) };
  };
  const quantity = (measure: Measure, reported?: Quantity): Quantity => ({
    estimate: finite(measure.scale.published(measure.value(distribution))),
    ...(plausible?.bounds(measure) ??
      (reported ? { lower: reported.lower, upper: reported.upper } : ownBounds(measure))),
  });
  const forecaster: Forecaster = { distribution, quantity: (_, measure) => quantity(measure) };
  const projection = (age: number | null): { projected?: true } =>
    age === null || age > oldest || age < youngest ? { projected: true } : {};

  const life = request.life.map((fraction, index) => {
    const age = quantity(lifeAt(fraction), fit.life?.[index]);
    return { fraction, ...age, ...projection(age.estimate) };
  });
  const claim = claimShape(candidates, preferred, group, { fix, level, isAlone });
  return {
    group: fit.group,
    mode: fit.mode,
    model: fit.model,
    method: fit.method,
    plausible: plausible?.models ?? [fit.model],
    interval: plausible ? "plausible-models" : fit.interval,
    ...claim,
    life,
    reliability: request.at?.map((time, index) => ({
      time,
      ...quantity(reliabilityAt(time), fit.reliability?.[index]),
      ...projection(time),
    })),
    failedByOldest: life.some(({ estimate }) => (estimate ?? Infinity) > oldest)
      ? { time: oldest, from: youngest, ...quantity(failedBy(oldest, youngest)) }
      : undefined,
    forecast: request.forecast?.map((horizon) => assembleForecast(forecaster, group, horizon, level)),
    returns: assembleReturns(context, forecaster),
    effects: fit.effects?.map(({ stress, law, category, ...reported }, index, { length }) => ({
      ...{ stress, law, category },
      ...quantity(effectMeasure(index, length), reported),
    })),
    ...adviceOf(fit, claim.hazardShape),
  };
}
