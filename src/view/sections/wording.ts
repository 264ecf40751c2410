import type { Fit, FitResult, Status } from "../../analysis/result";

export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

/** With its authors, because several models are called the modified Weibull. */
export function modelTitle(result: FitResult, fit: Fit): string {
  const { title, source } = result.display.models[fit.model];
  return source ? `${title} (${source})` : title;
}

export function methodTitle(result: FitResult, fit: Fit): string {
  return result.display.methods[fit.method];
}

export function hasSeveralMethods({ fits }: FitResult): boolean {
  return fits.some(({ method }) => method !== fits[0].method);
}

export function hasRivals({ fits }: FitResult, fit: Fit): boolean {
  return fits.some((other) => other !== fit && other.group === fit.group);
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

export function statusText({ status }: Fit): string {
  return statuses[status];
}

/** The first sentence of a fit's reason. The advice that follows it is shown when the fit is chosen. */
export function shortReason({ status, notes }: Fit): string {
  return status === "ok" ? "" : (notes[0]?.message.split(/(?<=\.) (?=\p{Lu})/u)[0] ?? "");
}
