import type { Fit, FitResult } from "../analysis/result";

/** The fits that are shown in full, one for each group, by their indices in the result. */
export type Selection = readonly number[];

export function isPreferred(result: FitResult, fit: Fit): boolean {
  return result.preferred.some(
    ({ group, model, method }) => group === fit.group && model === fit.model && method === fit.method,
  );
}

/** Each group's preferred fit, or its first when none has an estimate. */
export function firstSelection(result: FitResult): Selection {
  const byGroup = new Map<string | undefined, number>();
  result.fits.forEach((fit, index) => {
    if (!byGroup.has(fit.group) || isPreferred(result, fit)) byGroup.set(fit.group, index);
  });
  return [...byGroup.values()];
}

/** Puts a fit in the place of the one that its group shows. */
export function select({ fits }: FitResult, selection: Selection, chosen: number): Selection {
  return selection.map((index) => (fits[index].group === fits[chosen].group ? chosen : index));
}
