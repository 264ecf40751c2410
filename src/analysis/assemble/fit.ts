import { freeCount } from "../../engine/estimate";
import { criteria } from "../../engine/inference/criteria";
import type { IntervalEstimator } from "../../engine/inference/intervals";
import { Profile } from "../../engine/inference/profile";
import { logLikelihoodOf } from "../../engine/methods/likelihood";
import type { Estimate, Method } from "../../engine/methods/method";
import type { Model } from "../../engine/modelling/model";
import type { PlotNeed } from "../../language/plots";
import { bootstrapNotes, type Bootstrap } from "../bootstrap";
import type { FitContext } from "../fit-context";
import { finite } from "../numbers";
import { extrapolationNotes, replacementNotes, assembleAnswers, assembleCostCurve } from "./answers";
import { assembleBound } from "./bound";
import { boundOnlyNotes, chooseIntervals, partlyExactNotes, type ChosenIntervals } from "./choose-intervals";
import { assembleDisplay } from "../plot-data/display";
import { assembleStressDisplay } from "../plot-data/stress-lines";
import { assembleForecast } from "./forecast";
import { assembleGoodness } from "./goodness";
import { assembleParameters } from "./parameters";
import { assembleParts } from "./parts";
import { QuantityAssembler } from "./quantity";
import { assembleRegions } from "./region";
import type { Fit } from "../result";
import { assembleUnderStress } from "../stress/assemble";
import { assumptionNotes } from "../stress/notes";
import { broughtToUse } from "../stress/under-stress";

/** Under stress, each fit is held against the ages at use by its own effects. With more rows, all fits agree on those. */
const MOST_ROWS_FOR_OWN_AGES = 10_000;

export interface Assembled {
  readonly fit: Fit;
  readonly intervals?: IntervalEstimator;
  /** The regions, and what plots need. That waits for the ranking, since only a leader's is worth drawing in full. */
  drawn?(needs: ReadonlySet<PlotNeed>, inFull: boolean): Pick<Fit, "regions" | "display">;
}

type Scoring = Pick<FitContext, "request" | "group">;

function headingOf({ request, group }: Scoring, model: Model, method: Method, { status, reducesTo }: Estimate) {
  const freeParameters = freeCount(model, request) + (group.test?.design.covariates.length ?? 0);
  return {
    group: group.name,
    mode: group.mode,
    model: model.name,
    method: method.name,
    status,
    reducesTo,
    freeParameters,
  };
}

/** As much of a fit as ranks it, which costs next to nothing. `observations` is the n of AICc and BIC. */
export function scoreFit(
  context: Scoring,
  model: Model,
  method: Method,
  estimate: Estimate,
  observations = context.group.sample.units,
): Fit {
  const { sample } = context.group;
  const { distribution, search, notes } = estimate;
  const heading = headingOf(context, model, method, estimate);
  if (!distribution) return { ...heading, notes };
  const height = (method.maximisesLikelihood ? search?.height : undefined) ?? logLikelihoodOf(distribution, sample);
  const { aic, aicc, bic } = criteria(height, heading.freeParameters, observations);
  return { ...heading, logLikelihood: finite(height), aic: finite(aic), aicc: finite(aicc), bic: finite(bic), notes };
}

export function assembleFit(
  context: FitContext,
  model: Model,
  method: Method,
  estimate: Estimate,
  resampled?: Bootstrap,
): Assembled {
  const { request, group, observed } = context;
  const { status, distribution, search } = estimate;
  const { sample } =
    group.test && group.data.count.length <= MOST_ROWS_FOR_OWN_AGES ? broughtToUse(group, distribution) : group;
  const heading = headingOf(context, model, method, estimate);
  const { freeParameters } = heading;
  if (status === "bound-only") {
    const bound = assembleBound(model, sample, request);
    const notes = [...bound.notes, ...(bound.parameters ? boundOnlyNotes(context) : [])];
    return { fit: { ...heading, ...bound, notes } };
  }
  if (!distribution) return { fit: { ...heading, notes: estimate.notes } };

  const atMaximum = method.maximisesLikelihood ? search : undefined;
  const { logLikelihood, aic, aicc, bic } = scoreFit(context, model, method, estimate);
  const profile = atMaximum && freeParameters > 0 ? new Profile(atMaximum) : undefined;
  const { intervals, notes: intervalNotes }: ChosenIntervals =
    freeParameters > 0 ? chooseIntervals(context, estimate, distribution, profile, resampled) : { notes: [] };
  const assembler = new QuantityAssembler(distribution, intervals);
  const parameters = status === "limit" ? {} : assembleParameters(assembler, request.fix, search?.peak.edges);
  const answers = assembleAnswers(assembler, request);
  const forecast = request.forecast?.map((horizon) => assembleForecast(assembler, group, horizon, request.level));
  const stressed = group.test && assembleUnderStress(assembler, group.test, model, estimate, request);

  const fit: Fit = {
    ...heading,
    interval: intervals?.kind,
    ...parameters,
    logLikelihood,
    aic,
    aicc,
    bic,
    ...assembleGoodness(distribution, sample, resampled),
    bootstrap: resampled && { resamples: resampled.resamples, unfitted: resampled.resamples - resampled.refits.length },
    ...answers,
    ...stressed,
    ...assembleParts(distribution, parameters.parameters, sample),
    forecast,
    notes: [
      ...estimate.notes,
      ...intervalNotes,
      ...partlyExactNotes(context, assembler.fallenBack, intervals),
      ...assembler.notes,
      ...(resampled ? bootstrapNotes(resampled, request.level, !profile || request.interval === "bootstrap") : []),
      ...replacementNotes(answers, group),
      ...(group.test && stressed ? assumptionNotes(group.test, stressed.stressTests) : []),
      ...extrapolationNotes(answers, observed.oldest, group),
      ...(model.caution ? [model.caution] : []),
    ],
  };
  let outlined: ReturnType<typeof assembleRegions> | undefined;
  const drawn: Assembled["drawn"] = (needs, inFull) => {
    // A region is the dearest of the plots, so the one in a first result serves the whole result too.
    if (!outlined?.region)
      outlined = assembleRegions(request, { drawn: needs.has("region"), inFull }, estimate, profile);
    const { regions, ...regionDisplay } = outlined;
    return {
      regions,
      display: {
        ...assembleDisplay({ ...context, needs }, distribution, intervals, profile),
        ...regionDisplay,
        stress: assembleStressDisplay({ ...context, needs }, distribution, intervals),
        cost: request.plot.length > 0 ? assembleCostCurve(distribution, answers) : undefined,
      },
    };
  };
  return { fit, intervals, drawn };
}
