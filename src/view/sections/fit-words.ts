import type { Fit, FitResult, HazardShape, IntervalKind, ModelFacts, Status } from "../../analysis/result";
import { percent } from "../numbers";
import { applies } from "../selection";

export const hazardWords: Record<HazardShape, string> = {
  constant: "a constant hazard: age makes no difference",
  increasing: "a rising hazard",
  decreasing: "a falling hazard: failures come early",
  bathtub: "a bathtub hazard: early failures, then wear-out",
  hump: "a hazard that rises, then falls",
  wavy: "a hazard that turns more than once",
};

export const STAND_IN = "shown because the likelihood has no maximum";

export function parameterLabel({ name, symbol }: ModelFacts["parameters"][number]): string {
  return symbol === name ? name : `${symbol} (${name})`;
}

/** With its authors, because several models are called the modified Weibull. */
export function titleOf({ title, source }: ModelFacts): string {
  return source ? `${title} (${source})` : title;
}

export function modelTitle(result: FitResult, fit: Fit): string {
  return titleOf(result.display.models[fit.model]);
}

export function methodTitle(result: FitResult, fit: Fit): string {
  return result.display.methods[fit.method];
}

export function hasSeveralMethods(fits: readonly Fit[]): boolean {
  return fits.some(({ method }) => method !== fits[0].method);
}

export function hasRivals({ fits }: FitResult, fit: Fit): boolean {
  return fits.some((other) => other !== fit && other.group === fit.group && applies(other) && !other.standIn);
}

const intervalKinds: Record<IntervalKind, string> = {
  likelihood: "likelihood",
  wald: "Wald",
  "wald-log": "log-Wald",
  exact: "exact",
  bootstrap: "bootstrap",
};

export function intervalName(level: number, { status, interval }: Fit): string {
  if (status === "bound-only") return `one-sided ${percent(level)} bound`;
  return [percent(level), interval && intervalKinds[interval], "interval"].filter(Boolean).join(" ");
}

const statuses: Record<Status, string> = {
  ok: "",
  boundary: "at a boundary",
  limit: "at a limit",
  "no-maximum": "no maximum",
  "bound-only": "bound only",
  "not-applicable": "not applicable",
  failed: "failed",
};

export function statusText({ status, standIn }: Fit): string {
  return [standIn && STAND_IN, statuses[status]].filter(Boolean).join(", ");
}

/** A fit's reason without its advice, which is shown when the fit is chosen. */
export function shortReason({ status, notes: [reason] }: Fit): string {
  return status === "ok" ? "" : (reason?.display?.cause ?? "");
}
