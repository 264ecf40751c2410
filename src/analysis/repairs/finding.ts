import { laplaceTrend, scatterOfSystems } from "../../engine/repairs/tests";
import { meanCumulative } from "../../engine/repairs/mean-cumulative";
import type { Forecaster } from "../assemble/forecast";
import type { Candidate } from "../finding/candidates";
import { plausibleAmong } from "../finding/plausible";
import { claimShape } from "../finding/shape";
import type { FitContext } from "../fit-context";
import { finite } from "../numbers";
import type { Fit, Note, RepairFinding } from "../result";
import { repairAnswers } from "./answers";

const SCATTER_BY_CHANCE = 0.025;

/** Systems that fail often and were watched for longer look like ageing. Laplace's test compares each with itself. */
function isConfounded({ hazardShape, assumedShape, scatter, trend }: RepairFinding, level: number): boolean {
  const sign = { increasing: 1, decreasing: -1 }[hazardShape as string];
  if (!sign || assumedShape || !scatter?.systemsDiffer) return false;
  return !(trend && trend.p < 1 - level && Math.sign(trend.statistic) === sign);
}

/** `chosen` is the preferred candidate, with its whole fit. */
export function repairFinding(
  context: FitContext,
  candidates: readonly Candidate[],
  chosen?: { preferred: Candidate; fit: Fit },
): RepairFinding {
  const { request, group } = context;
  const { histories = [], sample } = group;
  const { fix, level } = request;
  const mcf = meanCumulative(histories, level);
  const scatter = scatterOfSystems(histories, mcf);
  const seen: RepairFinding = {
    group: group.name,
    systems: histories.length,
    failures: sample.failureCount,
    plausible: [],
    hazardShape: "unclear",
    mcf,
    trend: laplaceTrend(histories),
    scatter: scatter && { ...scatter, systemsDiffer: scatter.p < SCATTER_BY_CHANCE },
  };
  if (!chosen) return seen;

  const { preferred, fit } = chosen;
  const { distribution } = preferred;
  const isAlone = request.model.length === 1;
  const plausible = plausibleAmong(context, candidates, preferred, fit.interval);
  const acrossModels: Forecaster = {
    distribution,
    quantity: (_, measure) => ({
      estimate: finite(measure.scale.published(measure.value(distribution))),
      ...plausible?.bounds(measure),
    }),
  };
  const { timeBetweenFailures, expected, hazard, forecast } = plausible ? repairAnswers(acrossModels, context) : fit;
  const finding: RepairFinding = {
    ...seen,
    model: fit.model,
    plausible: plausible?.models ?? [fit.model],
    interval: plausible ? "plausible-models" : fit.interval,
    ...claimShape(candidates, preferred, group, { fix, level, isAlone }),
    ...{ timeBetweenFailures, expected, hazard, forecast },
  };
  return isConfounded(finding, level) ? { ...finding, hazardShape: "unclear" } : finding;
}

export function identicalSystemsNotes({ scatter, model }: RepairFinding): Note[] {
  if (!scatter || model === undefined) return [];
  if (!scatter.systemsDiffer) {
    const message =
      "The fitted intervals assume identical systems. The bounds in the plot of the repairs so far do not.";
    return [{ code: "identical-systems", message }];
  }
  const message =
    `The variance of the systems' counts is ${Number(scatter.ratio.toPrecision(2))} times that of identical systems, which the fitted intervals assume. ` +
    "Trust the bounds in the plot of the repairs so far instead, and look for what sets the worst systems apart: “by” compares kinds.";
  return [{ code: "systems-differ", message }];
}
