// One model's H, fitted as the expected number of repairs.
import { estimate } from "../../engine/estimate";
import { Profile } from "../../engine/inference/profile";
import type { Estimate } from "../../engine/methods/method";
import { mle } from "../../engine/methods/mle";
import type { Model } from "../../engine/modelling/model";
import { chooseIntervals } from "../assemble/choose-intervals";
import { scoreFit } from "../assemble/fit";
import { assembleParameters } from "../assemble/parameters";
import { QuantityAssembler } from "../assemble/quantity";
import { assembleRegions } from "../assemble/region";
import type { Fitted } from "../finding/candidates";
import type { FitContext } from "../fit-context";
import { finite } from "../numbers";
import { assembleDisplay } from "../plot-data/display";
import type { Fit, Note } from "../result";
import { repairAnswers } from "./answers";

function obstacleTo(model: Model, { group }: FitContext): Note | undefined {
  if (group.sample.failureCount === 0)
    return { code: "no-repairs", message: "No system has been repaired, so there is no rate of repairs to fit." };
  if (!model.isOfPopulations) return undefined;
  const message = `This model divides units into kinds by how they first fail, which says nothing of a system's later repairs.`;
  return { code: "not-a-repair-rate", message };
}

/** As much of a fit as ranks it. AICc counts the repairs, since one system may have many. */
export function attemptRepairs(context: FitContext, model: Model): Fitted {
  const { request, group } = context;
  const obstacle = obstacleTo(model, context);
  const found: Estimate = obstacle
    ? { status: "not-applicable", notes: [obstacle] }
    : estimate(mle, model, group.sample, request);
  return { model, method: mle, found, fit: scoreFit(context, model, mle, found, group.sample.failureCount) };
}

/** Only a fit that `leads` has its region drawn at three levels. */
export function completeRepairs(context: FitContext, { fit, found }: Fitted, leads: boolean): Fit {
  const { request, needs } = context;
  const { distribution, search, status } = found;
  if (!distribution) return fit;
  const profile = search && fit.freeParameters > 0 ? new Profile(search) : undefined;
  const { intervals, notes } = chooseIntervals(context, found, distribution, profile);
  const assembler = new QuantityAssembler(distribution, intervals);
  const parameters = status === "limit" ? {} : assembleParameters(assembler, request.fix, search?.peak.edges);
  const answers = repairAnswers(assembler, context);
  const { regions, ...region } = assembleRegions(
    request,
    { drawn: needs.has("region"), inFull: leads },
    found,
    profile,
  );
  const display = assembleDisplay(context, distribution, intervals, profile);
  const repairs = display.curves?.time.map((age) => finite(distribution.cumulativeHazard(age)));
  return {
    ...fit,
    interval: intervals?.kind,
    ...parameters,
    hazardShape: distribution.hazardShape(),
    ...answers,
    regions,
    notes: [...fit.notes, ...notes, ...assembler.notes],
    display: { ...display, ...region, repairs },
  };
}
