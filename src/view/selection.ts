import type { Finding, Fit, FitName, FitResult, Result } from "../analysis/result";
import { modeLabel } from "./modes/as-groups";

/** One fit for each group, by its index in the result. The one that was chosen last comes first. For a study, the index of its true values. */
export type Selection = readonly number[];

/** With more groups than these, only the chosen one is shown in full, or is plotted. A theme has seven colours. */
const MOST_DETAILED = 3;
export const MOST_OVERLAID = 7;

/** As they stand in the result, whichever was chosen last. */
export const inOrder = (selection: Selection): Selection => selection.toSorted((one, other) => one - other);

const upTo = (most: number, selection: Selection): Selection =>
  selection.length > most ? selection.slice(0, 1) : inOrder(selection);

export const detailed = (selection: Selection) => upTo(MOST_DETAILED, selection);
export const plotted = (selection: Selection) => upTo(MOST_OVERLAID, selection);

/** They are of the same group and mode. */
const isAlike = (one: FitName, other: FitName) => one.group === other.group && one.mode === other.mode;

export function isPreferred(result: FitResult, fit: Fit): boolean {
  return result.preferred.some((each) => isAlike(each, fit) && each.model === fit.model && each.method === fit.method);
}

/** The finding of a fit's group, whichever fit it rests on. */
export function findingFor({ findings }: FitResult, fit: Fit): Finding | undefined {
  return findings.find((finding) => isAlike(finding, fit));
}

export function applies({ status }: Fit): boolean {
  return status !== "not-applicable";
}

/** Each group's preferred fit, or else the first that applies. The mode to fix first leads. */
export function firstSelection(result: FitResult): Selection {
  const byGroup = new Map<string | undefined, number>();
  result.fits.forEach((fit, index) => {
    const held = byGroup.get(modeLabel(fit));
    const isBetter = held === undefined || (applies(fit) && !applies(result.fits[held]));
    if (isBetter || isPreferred(result, fit)) byGroup.set(modeLabel(fit), index);
  });
  const urgent = (result.allModes ?? result.allModesByGroup?.at(0))?.fixFirst.mode;
  const leaders = [...byGroup.values()];
  const first = leaders.find((index) => urgent !== undefined && result.fits[index].mode === urgent);
  return first === undefined ? leaders : select(result, leaders, first);
}

/** Puts a fit in the place of the one that its group shows. */
export function select({ fits }: FitResult, selection: Selection, chosen: number): Selection {
  return [chosen, ...selection.filter((index) => !isAlike(fits[index], fits[chosen]))];
}

/** The same fits in a later result, where they may stand in another order. Undefined if one of them has gone. */
export function carriedOver(selection: Selection, earlier: Result, later: Result): Selection | undefined {
  if (earlier.kind !== "fit" || later.kind !== "fit") return undefined;
  const carried = selection.map((index) => {
    const shown = earlier.fits[index];
    return later.fits.findIndex(
      (fit) => isAlike(fit, shown) && fit.model === shown.model && fit.method === shown.method,
    );
  });
  return carried.includes(-1) ? undefined : carried;
}

export const fitsAt = ({ fits }: FitResult, selection: Selection): Fit[] => selection.map((index) => fits[index]);
