// Maximum likelihood under stress, as a method, so that all that follows from a fit follows from this one too.
import { guessFrom } from "../methods/guess";
import { withoutEstimate, type Estimate, type Method, type Settings } from "../methods/method";
import { mle } from "../methods/mle";
import { optimise } from "../methods/optimise";
import type { Model } from "../modelling/model";
import { weibull } from "../models/weibull";
import type { Point } from "../numeric/jet";
import { countedAges, intervalsOf, type Sample } from "../sample";
import type { Objective } from "../search/objective";
import { summarise } from "../summary";
import { accelerated, hasTimeScale } from "./accelerated";
import { failureMoments, type Design } from "./design";
import { stressedLikelihood } from "./likelihood";
import { fittedEffects } from "./measures";
import { stressedSample, type StressedAges, type StressedRows, type StressedSample } from "./stressed-sample";
import { summariseRows } from "./summary";

export interface AcceleratedTest {
  readonly design: Design;
  /** All conditions together, at use by the Weibull's effects. */
  readonly pooled: Sample;
  /** To be given `pooled`. */
  readonly method: Method;
}

/** The failures, in no order, as a model's own coordinates see them at some departures of the effects. */
function failuresAt({ failures, intervals }: StressedRows, departures: Point, pooled: Sample): Sample {
  const moved = ({ covariates }: StressedAges, logAges: Float64Array = new Float64Array()): number[] =>
    Array.from(logAges, (logAge, row) =>
      Math.exp(
        departures.reduce((left, by, effect) => left - by * covariates[row * departures.length + effect], logAge),
      ),
    );
  return {
    ...pooled,
    failures: countedAges(moved(failures, failures.logTime), failures.count),
    intervals: intervalsOf(moved(intervals, intervals.logStart), moved(intervals, intervals.logTime), [
      ...intervals.count,
    ]),
  };
}

function search(model: Model, sample: StressedSample, settings: Settings, summary: StressedRows): Estimate {
  const { pooled, rows, changeOfUnit } = sample;
  const own = model.curves.dimensions;
  const guess = guessFrom(summarise(pooled), true);
  const objectiveOn = (observed: StressedRows): Objective => ({
    evaluate: stressedLikelihood(model.curves, observed, pooled.frame, changeOfUnit),
    guess,
  });
  const stressed = accelerated(model, pooled.frame.stress?.effects.length ?? 0);
  const spike = (point: Point): string | undefined =>
    model.search.spike?.(point.slice(0, own), failuresAt(summary, point.slice(own), pooled));
  return optimise({ ...stressed, search: { ...stressed.search, spike } }, pooled, settings, {
    ...objectiveOn(rows),
    rough: summary === rows ? undefined : objectiveOn(summary),
  });
}

/** The design must tell its effects apart. */
export function acceleratedTest(design: Design): AcceleratedTest {
  const moments = failureMoments(design);
  const byRegression = stressedSample(design, moments, moments.slopesOfLast());
  const plain = search(weibull, byRegression, { fix: {} }, byRegression.rows).distribution;
  const sample = plain ? stressedSample(design, moments, fittedEffects(plain)) : byRegression;

  function estimate(model: Model, _: Sample, settings: Settings): Estimate {
    if (!hasTimeScale(model)) {
      const cause = `${model.name} has no time scale for a stress to stretch, so its fit would change with use.`;
      const advice = model.specialCaseOf ? `Use ${model.specialCaseOf}.` : "Write every t in it as t/scale.";
      return withoutEstimate("not-applicable", cause, advice, "no-time-scale");
    }
    const first = search(model, sample, settings, summariseRows(sample));
    if (!first.distribution || model.search.strategy !== "scan" || !model.search.unbounded) return first;
    // Such a scan ends at the first or the last failure, and those move with the effects.
    const moved = stressedSample(design, moments, fittedEffects(first.distribution));
    const second = search(model, moved, settings, summariseRows(moved));
    return (second.search?.height ?? -Infinity) > (first.search?.height ?? 0) - 1e-6 ? second : first;
  }
  return { design, pooled: sample.pooled, method: { ...mle, estimate } };
}
