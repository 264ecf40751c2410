// The view compares, ranks and labels fits by their group. A mode is shown as a group of its own.
import type { AllModes, FitName, FitResult, ModesDisplay } from "../../analysis/result";

type Named = Pick<FitName, "group" | "mode">;

export const modeLabel = ({ group, mode }: Named): string | undefined =>
  group === undefined || mode === undefined ? (mode ?? group) : `${group}: ${mode}`;

/** Every fit keeps its index. The notes on a whole unit are left to `WholeUnit`. */
export function modesAsGroups(result: FitResult): FitResult {
  const labelled = <Item extends Named>(items: readonly Item[]): Item[] =>
    items.filter(({ mode }) => mode !== undefined).map((item) => ({ ...item, group: modeLabel(item) }));
  return {
    ...result,
    preferred: labelled(result.preferred),
    findings: labelled(result.findings),
    fits: labelled(result.fits),
    notes: labelled(result.notes),
    tests: labelled(result.tests ?? []),
    display: { ...result.display, observed: labelled(result.display.observed) },
  };
}

/** One group, with all of its modes. */
export interface WholeUnit extends ModesDisplay {
  readonly answers?: AllModes;
}

export function wholeUnits({ display, allModes, allModesByGroup }: FitResult): WholeUnit[] {
  return (display.modes ?? []).map((unit) => ({
    ...unit,
    answers: allModes ?? allModesByGroup?.find(({ group }) => group === unit.group),
  }));
}

/** The labels that its modes have as groups. */
export const labelsOf = ({ group, modes }: WholeUnit): string[] =>
  modes.map(({ mode }) => modeLabel({ group, mode }) ?? mode);
