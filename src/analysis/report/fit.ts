import type { PlotNeed } from "../../engine/catalogue";
import type { Distribution } from "../../engine/distribution";
import { freeCount } from "../../engine/estimate";
import { criteria } from "../../engine/inference/criteria";
import { bootstrapIntervals, profileIntervals, type Intervals } from "../../engine/inference/intervals";
import { Profile } from "../../engine/inference/profile";
import { logLikelihoodOf } from "../../engine/methods/likelihood";
import type { Estimate, Method } from "../../engine/methods/method";
import type { Model } from "../../engine/models/model";
import type { FitRequest } from "../../language/request";
import { bootstrapNotes, supportsLevel, type Bootstrap } from "../bootstrap";
import type { Group } from "../load-data";
import { finite } from "../numbers";
import { extrapolationNotes, replacementNotes, reportAnswers, reportCostCurve, reportForecast } from "./answers";
import { reportBound } from "./bound";
import { reportDisplay } from "./display";
import { reportGoodness } from "./goodness";
import { reportParameters } from "./parameters";
import { Reporter } from "./quantity";
import { reportRegions } from "./region";
import type { Fit, Note, Observed } from "../result";

/** What all the fits to one group share. */
export interface FitContext {
  readonly request: FitRequest;
  readonly group: Group;
  readonly observed: Observed;
  readonly needs: ReadonlySet<PlotNeed>;
}

/** Only a maximum of the likelihood has a profile. Any other estimate has intervals only from a bootstrap. */
function intervalsFor(
  { interval, level }: FitRequest,
  distribution: Distribution,
  profile?: Profile,
  resampled?: Bootstrap,
): Intervals | undefined {
  if (profile && interval !== "bootstrap") return profileIntervals(interval, distribution, profile, level);
  return resampled && supportsLevel(resampled, level)
    ? bootstrapIntervals(distribution, resampled.refits, level)
    : undefined;
}

function intervalNotes({ interval, level }: FitRequest, model: Model, { status }: Estimate, profile: Profile): Note[] {
  if (interval === "likelihood" && profile.setAt(level).reachesDip) {
    const message =
      `The likelihood rises again as ${model.scan?.unbounded?.as}, and the data do not rule that out. ` +
      "The intervals hold only on condition of staying short of it: treat them as optimistic.";
    return [{ code: "conditional-intervals", message }];
  }
  if (interval.startsWith("wald") && status !== "ok") {
    const message = `At a ${status}, Wald intervals take the simpler model as certain, so they are too narrow. Use interval: likelihood.`;
    return [{ code: "wald-at-edge", message }];
  }
  return [];
}

export function reportFit(
  context: FitContext,
  model: Model,
  method: Method,
  estimate: Estimate,
  resampled?: Bootstrap,
): Fit {
  const { request, group, observed, needs } = context;
  const { sample } = group;
  const { status, reducesTo, distribution, search } = estimate;
  const freeParameters = freeCount(model, request);
  const heading = { group: group.name, model: model.name, method: method.name, status, reducesTo, freeParameters };
  if (status === "bound-only") return { ...heading, ...reportBound(model, sample, request) };
  if (!distribution) return { ...heading, notes: estimate.notes };

  const atMaximum = method.maximisesLikelihood ? search : undefined;
  const logLikelihood = atMaximum?.height ?? logLikelihoodOf(distribution, sample);
  const { aic, aicc, bic } = criteria(logLikelihood, freeParameters, sample.units);
  const profile = atMaximum && freeParameters > 0 ? new Profile(atMaximum) : undefined;
  const intervals = freeParameters > 0 ? intervalsFor(request, distribution, profile, resampled) : undefined;
  const reporter = new Reporter(distribution, intervals);
  const parameters = status === "limit" ? {} : reportParameters(reporter, request.fix, search?.peak.edges);
  const answers = reportAnswers(reporter, request);
  const forecast = request.forecast?.map((horizon) => reportForecast(reporter, sample, horizon, request.level));
  const { regions, ...regionDisplay } = reportRegions(request, needs.has("region"), estimate, profile);

  return {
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
      ...(profile ? intervalNotes(request, model, estimate, profile) : []),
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
}
