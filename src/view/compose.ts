import type { DataResult, FitResult, Result } from "../analysis/result";
import type { Section } from "./document";
import { figuresOf } from "./plots";
import { findings } from "./sections/finding";
import { fitDetails } from "./sections/fit";
import { notesSection } from "./sections/notes";
import { ranking } from "./sections/ranking";
import { preview, reading } from "./sections/reading";
import { firstSelection, type Selection } from "./selection";

/** What a result says, from top to bottom. */
export function compose(result: Result, selection?: Selection): Section[] {
  switch (result.kind) {
    case "data":
      return composeData(result);
    case "fit":
      return composeFit(result, selection ?? firstSelection(result));
  }
}

function composeData(result: DataResult): Section[] {
  return [reading(result.data), ...preview(result), ...notesSection(result.data.notes)];
}

function composeFit(result: FitResult, selection: Selection): Section[] {
  const shown = selection.map((index) => result.fits[index]);
  const fitNotes = shown.flatMap(({ group, notes }) =>
    notes.map((note) => (group === undefined ? note : { ...note, message: `${group}: ${note.message}` })),
  );
  const figures = figuresOf(result, shown);
  return [
    reading(result.data),
    ...findings(result),
    ...ranking(result, selection),
    ...shown.flatMap((fit) => fitDetails(result, fit)),
    ...notesSection([...fitNotes, ...result.notes, ...result.data.notes]),
    ...(figures.length > 0 ? [{ kind: "plots", figures } as const] : []),
  ];
}
