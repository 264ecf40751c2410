import type { PlotNeed } from "../../engine/catalogue";
import { freeCount } from "../../engine/estimate";
import { criteria } from "../../engine/inference/criteria";
import type { Intervals } from "../../engine/inference/intervals";
import { Profile } from "../../engine/inference/profile";
import { logLikelihoodOf } from "../../engine/methods/likelihood";
import type { Estimate, Method } from "../../engine/methods/method";
import type { Model } from "../../engine/models/model";
import type { FitRequest } from "../../language/request";
import { bootstrapNotes, type Bootstrap } from "../bootstrap";
import type { Group } from "../load-data";
import { finite } from "../numbers";
import { extrapolationNotes, replacementNotes, reportAnswers, reportCostCurve, reportForecast } from "./answers";
import { reportBound } from "./bound";
import { boundOnlyNotes, chooseIntervals, partlyExactNotes, type ChosenIntervals } from "./choose-intervals";
import { reportDisplay } from "./display";
import { reportGoodness } from "./goodness";
import { reportParameters } from "./parameters";
import { Reporter } from "./quantity";
import { reportRegions } from "./region";
import type { Fit, Observed } from "../result";

/** What all the fits to one group share. */
export interface FitContext {
  readonly request: FitRequest;
  readonly group: Group;
  readonly observed: Observed;
  readonly needs: ReadonlySet<PlotNeed>;
}

export function reportFit(
  context: FitContext,
  model: Model,
  method: Method,
  estimate: Estimate,
  resampled?: Bootstrap,
): { fit: Fit; intervals?: Intervals } {
  const { request, group, observed, needs } = context;
  const { sample } = group;
  const { status, reducesTo, distribution, search } = estimate;
  const freeParameters = freeCount(model, request);
  const heading = { group: group.name, model: model.name, method: method.name, status, reducesTo, freeParameters };
  if (status === "bound-only") {
    const bound = reportBound(model, sample, request);
    const notes = [...bound.notes, ...(bound.parameters ? boundOnlyNotes(context) : [])];
    return { fit: { ...heading, ...bound, notes } };
  }
  if (!distribution) return { fit: { ...heading, notes: estimate.notes } };

  const atMaximum = method.maximisesLikelihood ? search : undefined;
  const logLikelihood = atMaximum?.height ?? logLikelihoodOf(distribution, sample);
  const { aic, aicc, bic } = criteria(logLikelihood, freeParameters, sample.units);
  const profile = atMaximum && freeParameters > 0 ? new Profile(atMaximum) : undefined;
  const { intervals, notes: intervalNotes }: ChosenIntervals =
    freeParameters > 0 ? chooseIntervals(context, estimate, distribution, profile, resampled) : { notes: [] };
  const reporter = new Reporter(distribution, intervals);
  const parameters = status === "limit" ? {} : reportParameters(reporter, request.fix, search?.peak.edges);
  const answers = reportAnswers(reporter, request);
  const forecast = request.forecast?.map((horizon) => reportForecast(reporter, sample, horizon, request.level));
  const { regions, ...regionDisplay } = reportRegions(request, needs.has("region"), estimate, profile);

  const fit: Fit = {
    ...heading,
    interval: intervals?.kind,
    ...parameters,
    logLikelihood: finite(logLikelihood),
    aic: finite(aic),
    aicc: finite(aicc),
    bic: finite(bic),
    ...reportGoodness(distribution, sample, resampled),
    bootstrap: resampled && { resamples: resampled.resamples, unfitted: resampled.resamples - resampled.refits.length },
    ...answers,
    forecast,
    regions,
    notes: [
      ...estimate.notes,
      ...intervalNotes,
      ...partlyExactNotes(context, reporter.fallenBack, intervals),
      ...reporter.notes,
      ...(resampled ? bootstrapNotes(resampled, request.level, !profile || request.interval === "bootstrap") : []),
      ...replacementNotes(answers),
      ...extrapolationNotes(answers, observed.oldest),
      ...(model.caution ? [model.caution] : []),
    ],
    display: {
      ...reportDisplay(context, distribution, intervals, profile),
      ...regionDisplay,
      cost: request.plot.length > 0 ? reportCostCurve(distribution, answers) : undefined,
    },
  };
  return { fit, intervals };
}
