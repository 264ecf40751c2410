import type { PlotNeed } from "../engine/catalogue";
import { freeCount } from "../engine/estimate";
import { criteria } from "../engine/inference/criteria";
import { Profile } from "../engine/inference/profile";
import { logLikelihoodOf } from "../engine/methods/likelihood";
import type { Estimate, Method } from "../engine/methods/method";
import type { Model } from "../engine/models/model";
import type { FitRequest } from "../language/request";
import type { Group } from "./load-data";
import { finite } from "./numbers";
import { curveTimes, reportCurves } from "./report-curves";
import { reportGoodness } from "./report-goodness";
import { reportParameters } from "./report-parameters";
import { regionPair, reportRegion } from "./report-region";
import type { Fit, FitDisplay, Note, Observed } from "./result";

/** What all the fits to one group share. */
export interface FitContext {
  readonly request: FitRequest;
  readonly group: Group;
  readonly observed: Observed;
  readonly needs: ReadonlySet<PlotNeed>;
}

function regionParts(
  { request, needs }: FitContext,
  estimate: Estimate,
  profile?: Profile,
): Pick<Fit, "regions"> & FitDisplay {
  if (!needs.has("region") && !request.region) return {};
  if (estimate.status === "limit")
    return { noRegion: `This fit has no parameters of its own: see ${estimate.reducesTo}.` };
  const pair = profile
    ? regionPair(profile, request.region)
    : "Only a maximum-likelihood fit with free parameters has a region.";
  if (!profile || typeof pair === "string") return { noRegion: pair as string };
  const { regions, plot } = reportRegion(profile, pair, request.level, needs.has("region"));
  return { regions: request.region && regions, region: plot };
}

function dipNote(model: Model): Note {
  const message =
    `The likelihood rises again as ${model.scan?.unbounded?.as}, and the data do not rule that out. ` +
    "The intervals hold only on condition of staying short of it: treat them as optimistic.";
  return { code: "conditional-intervals", message };
}

export function reportFit(context: FitContext, model: Model, method: Method, estimate: Estimate): Fit {
  const { request, group, observed, needs } = context;
  const { status, reducesTo, distribution, search } = estimate;
  const freeParameters = freeCount(model, request);
  const heading = { group: group.name, model: model.name, method: method.name, status, reducesTo, freeParameters };
  if (!distribution) return { ...heading, notes: estimate.notes };

  const atMaximum = method.maximisesLikelihood ? search : undefined;
  const logLikelihood = atMaximum?.height ?? logLikelihoodOf(distribution, group.sample);
  const { aic, aicc, bic } = criteria(logLikelihood, freeParameters, group.sample.units);
  const profile = atMaximum && freeParameters > 0 ? new Profile(atMaximum) : undefined;
  const set = profile?.setAt(request.level);
  const { regions, ...regionDisplay } = regionParts(context, estimate, profile);

  return {
    ...heading,
    interval: set && "likelihood",
    parameters:
      status === "limit"
        ? undefined
        : reportParameters(distribution, request.fix, set && ((parameter) => set.parameterRange(parameter))),
    logLikelihood: finite(logLikelihood),
    aic: finite(aic),
    aicc: finite(aicc),
    bic: finite(bic),
    ...reportGoodness(distribution, group.sample),
    hazardShape: distribution.hazardShape(),
    life: request.life.map((fraction) => ({ fraction, estimate: finite(distribution.quantile(fraction)) })),
    regions,
    notes: [...estimate.notes, ...(set?.reachesDip ? [dipNote(model)] : []), ...(model.caution ? [model.caution] : [])],
    display: {
      quantiles: needs.has("quantiles")
        ? observed.points.map(({ position }) => finite(distribution.quantile(position)))
        : undefined,
      curves: needs.has("curves")
        ? reportCurves(
            distribution,
            curveTimes(distribution, observed.points[0]?.time ?? observed.oldest, observed.oldest),
          )
        : undefined,
      ...regionDisplay,
    },
  };
}
