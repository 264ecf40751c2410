// Maximum likelihood under stress, as a method, so that all that follows from a fit follows from this one too.
import type { LifeData } from "../life-data";
import { guessFrom } from "../methods/guess";
import { withoutEstimate, type Estimate, type Method, type Settings } from "../methods/method";
import { mle } from "../methods/mle";
import { optimise, runsToInfinity } from "../methods/optimise";
import type { Model } from "../modelling/model";
import { weibull } from "../models/weibull";
import { climb } from "../numeric/climb";
import { pointOf, zeros, type Point } from "../numeric/jet";
import type { Moments } from "../numeric/moments";
import { quickExp } from "../numeric/quick";
import type { Sample } from "../sample";
import type { Objective } from "../search/objective";
import { Space } from "../search/space";
import { summarise } from "../summary";
import { accelerated, hasTimeScale } from "./accelerated";
import type { Design } from "./design";
import { stressedLikelihood } from "./likelihood";
import { withLinedUpStarts } from "./lined-up";
import { fittedEffects } from "./measures";
import { failuresAt, stressedSamples, type StressedRows, type StressedSample } from "./stressed-sample";
import { summariseRows } from "./summary";

export interface AcceleratedTest {
  readonly design: Design;
  /** All conditions together, at use by the Weibull's effects. */
  readonly atUse: LifeData;
  readonly pooled: Sample;
  /** To be given `pooled`. */
  readonly method: Method;
  /** The same on a summary of a large test, which is enough for a test of significance. */
  readonly roughMethod: Method;
}

function search(model: Model, sample: StressedSample, settings: Settings, rows = sample.rows): Estimate {
  const { pooled, changeOfUnit } = sample;
  const summary = summariseRows(sample);
  const own = model.curves.dimensions;
  const guess = guessFrom(summarise(pooled), true);
  const objectiveOn = (observed: StressedRows): Objective => ({
    evaluate: stressedLikelihood(model.curves, observed, pooled.frame, changeOfUnit),
    guess,
  });
  const stressed = accelerated(model, pooled.frame.stress?.effects.length ?? 0);
  const spike = (point: Point): string | undefined =>
    model.search.spike?.(point.slice(0, own), failuresAt(summary, point.slice(own), pooled));
  const plan = withLinedUpStarts(stressed.search, model, sample);
  return optimise({ ...stressed, search: { ...plan, spike } }, pooled, settings, {
    ...objectiveOn(rows),
    rough: summary === rows ? undefined : objectiveOn(summary),
  });
}

/** A few failures can lie on the regression line by chance. */
const STEEPEST_START = 5;
/** The provisional effects need only be near enough that the likelihood rises by less than this beyond them. */
const NEAR_ENOUGH = 1e-2;

/** The effects of a Weibull regression, which climbs from those of ln t on the covariates. */
function provisionalEffects(
  moments: Moments,
  sampleAt: (effects: readonly number[]) => StressedSample,
): readonly number[] {
  const byLeastSquares = moments.slopesOfLast();
  const { frame, rows, changeOfUnit } = sampleAt(byLeastSquares);
  const evaluate = stressedLikelihood(weibull.curves, rows, frame, changeOfUnit);
  const space = new Space(weibull, frame, accelerated(weibull, byLeastSquares.length).axes(frame), {});
  const scatter = moments.factor().at(-1)?.at(-1) ?? 0;
  const slope = Math.min(Math.PI / Math.sqrt(6) / scatter, STEEPEST_START);
  let exposure = 0;
  for (const { size, count, logTime } of [rows.failures, rows.suspensions, rows.intervals]) {
    for (let row = 0; row < size; row++) exposure += count[row] * quickExp(slope * Math.min(logTime[row], 0));
  }
  const start = pointOf(Math.log(moments.weight / exposure), slope, ...zeros(byLeastSquares.length));
  const { point, converged } = climb(space.surface({ evaluate }), start, space.free, NEAR_ENOUGH);
  return converged ? fittedEffects({ frame, point }) : byLeastSquares;
}

/** The design must tell its effects apart. */
export function acceleratedTest(design: Design): AcceleratedTest {
  const sampleAt = stressedSamples(design);
  const sample = sampleAt(provisionalEffects(design.moments, sampleAt));

  function estimate(model: Model, _: Sample, settings: Settings): Estimate {
    if (!hasTimeScale(model)) {
      const cause = `${model.name} has no time scale for a stress to stretch, so its fit would change with use.`;
      const advice = model.specialCaseOf ? `Use ${model.specialCaseOf}.` : "Write every t in it as t/scale.";
      return withoutEstimate("not-applicable", cause, advice, "no-time-scale");
    }
    const first = search(model, sample, settings);
    const { strategy, unbounded } = model.search;
    if (strategy !== "scan" || !unbounded) return first;
    // The effects can carry a failure into the infinity at any point of the scan, so a climb that never settles is there.
    if (first.status === "failed") return runsToInfinity(unbounded.as);
    if (!first.distribution) return first;
    // Such a scan ends at the first or the last failure, and those move with the effects.
    const second = search(model, sampleAt(fittedEffects(first.distribution)), settings);
    return (second.search?.height ?? -Infinity) > (first.search?.height ?? 0) - 1e-6 ? second : first;
  }
  const onSummary: Method["estimate"] = (model, _, settings) => search(model, sample, settings, summariseRows(sample));
  const { pooled, atUse } = sample;
  return { design, pooled, atUse, method: { ...mle, estimate }, roughMethod: { ...mle, estimate: onSummary } };
}
