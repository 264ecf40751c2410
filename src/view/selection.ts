import type { Fit, FitResult } from "../analysis/result";

/** The fits that are shown in full, one for each group, by their indices in the result. */
export type Selection = readonly number[];

export function isPreferred(result: FitResult, fit: Fit): boolean {
  return result.preferred.some(
    ({ group, model, method }) => group === fit.group && model === fit.model && method === fit.method,
  );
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
  return selection.map((index) => (fits[index].group === fits[chosen].group ? chosen : index));
}
