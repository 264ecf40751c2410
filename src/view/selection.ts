import type { Finding, Fit, FitResult, Result } from "../analysis/result";

/** One fit for each group, by its index in the result. The one that was chosen last comes first. For a study, the index of its true values. */
export type Selection = readonly number[];

/** With more groups than these, only the chosen one is shown in full, or is plotted. A theme has seven colours. */
const MOST_DETAILED = 3;
export const MOST_OVERLAID = 7;

const upTo = (most: number, selection: Selection): Selection =>
  selection.length > most ? selection.slice(0, 1) : selection.toSorted((one, other) => one - other);

export const detailed = (selection: Selection) => upTo(MOST_DETAILED, selection);
export const plotted = (selection: Selection) => upTo(MOST_OVERLAID, selection);

export function isPreferred(result: FitResult, fit: Fit): boolean {
  return result.preferred.some(
    ({ group, model, method }) => group === fit.group && model === fit.model && method === fit.method,
  );
}

/** The finding of a fit's group, whichever fit it rests on. */
export function findingFor({ findings }: FitResult, fit: Fit): Finding | undefined {
  return findings.find(({ group }) => group === fit.group);
}

export function applies({ status }: Fit): boolean {
  return status !== "not-applicable";
}

/** Each group's preferred fit, or else the first that applies. */
export function firstSelection(result: FitResult): Selection {
  const byGroup = new Map<string | undefined, number>();
  result.fits.forEach((fit, index) => {
    const held = byGroup.get(fit.group);
    const isBetter = held === undefined || (applies(fit) && !applies(result.fits[held]));
    if (isBetter || isPreferred(result, fit)) byGroup.set(fit.group, index);
  });
  return [...byGroup.values()];
}

/** Puts a fit in the place of the one that its group shows. */
export function select({ fits }: FitResult, selection: Selection, chosen: number): Selection {
  return [chosen, ...selection.filter((index) => fits[index].group !== fits[chosen].group)];
}

/** The same fits in a later result, where they may stand in another order. Undefined if one of them has gone. */
export function carriedOver(selection: Selection, earlier: Result, later: Result): Selection | undefined {
  if (earlier.kind !== "fit" || later.kind !== "fit") return undefined;
  const carried = selection.map((index) => {
    const { group, model, method } = earlier.fits[index];
    return later.fits.findIndex((fit) => fit.group === group && fit.model === model && fit.method === method);
  });
  return carried.includes(-1) ? undefined : carried;
}
