import type { DataResult, DescribeResult, Fit, FitResult, Note, Result } from "../analysis/result";
import type { Figure, Section } from "./document";
import { figuresOf } from "./plots";
import { costFigures } from "./plots/cost";
import { describedFigures } from "./plots/described";
import { suggestedShapes, tttDrawing } from "./plots/ttt";
import { describedLines, descriptions } from "./sections/description";
import { findings } from "./sections/finding";
import { fitDetails } from "./sections/fit";
import { groupCounts, groupFinding, groupTable } from "./sections/groups";
import { inapplicable } from "./sections/inapplicable";
import { notesSection } from "./sections/notes";
import { ranking } from "./sections/ranking";
import { preview, reading } from "./sections/reading";
import { detailed, firstSelection, MOST_OVERLAID, plotted, type Selection } from "./selection";
import { composeSimulation } from "./simulation/compose";

/** What a result says, from top to bottom. */
export function compose(result: Result, selection?: Selection): Section[] {
  switch (result.kind) {
    case "data":
      return composeData(result);
    case "describe":
      return composeDescription(result);
    case "fit":
      return composeFit(result, selection ?? firstSelection(result));
    case "simulate":
      return composeSimulation(result, selection?.[0]);
  }
}

const plotsSection = (figures: readonly Figure[]): Section[] =>
  figures.length > 0 ? [{ kind: "plots", figures }] : [];

function composeData(result: DataResult): Section[] {
  const { observed } = result.display;
  const text = observed.length <= MOST_OVERLAID && suggestedShapes(observed);
  const caption = "A constant hazard would follow the diagonal.";
  return [
    reading(result.data),
    ...groupCounts(result.data),
    ...preview(result),
    ...notesSection(result.data.notes),
    ...(text ? [{ kind: "paragraph", role: "check", text } as const] : []),
    ...plotsSection(text ? [{ ...tttDrawing(observed), name: "ttt", caption }] : []),
  ];
}

function composeDescription(result: DescribeResult): Section[] {
  const lines = describedLines(result);
  const policies = result.results.map((each, index) => ({
    ...each,
    index,
    label: lines[index].label,
    curve: each.display.cost,
  }));
  const figures = [
    ...describedFigures(result.display.plots, lines, result.unit),
    ...costFigures(policies, result.unit),
  ];
  return [...descriptions(result), ...plotsSection(figures)];
}

/** A stand-in also carries the reason why the likelihood has no maximum. */
function notesOf({ fits }: FitResult, { group, model, standIn, notes }: Fit): Note[] {
  const replaced = fits.filter((fit) => standIn && !fit.standIn && fit.group === group && fit.model === model);
  const reasons = replaced.filter(({ status }) => status === "no-maximum").flatMap((fit) => fit.notes);
  return [...reasons, ...notes].map((note) =>
    group === undefined ? note : { ...note, message: `${group}: ${note.message}` },
  );
}

/** The result as far as it concerns the groups of these fits. */
function narrowed(result: FitResult, fits: readonly Fit[]): FitResult {
  const isKept = ({ group }: { readonly group?: string }) => fits.some((fit) => fit.group === group);
  return {
    ...result,
    fits: result.fits.filter(isKept),
    notes: result.notes.filter(isKept),
    display: { ...result.display, observed: result.display.observed.filter(isKept) },
  };
}

function composeFit(result: FitResult, selection: Selection): Section[] {
  const [shown, drawn] = [detailed(selection), plotted(selection)].map((some) =>
    some.map((index) => result.fits[index]),
  );
  const part = narrowed(result, shown);
  const fitNotes = shown.flatMap((fit) => notesOf(result, fit));
  // The finding already names the models that fit as well.
  const comparisonNotes = part.notes.filter(({ code }) => code !== "close-leaders");
  const text =
    "One group is shown in full. For another, choose its row in a notebook; in a shell, --json has them all.";
  return [
    reading(result.data),
    ...(selection.length > 1 ? [...groupFinding(result), groupTable(result, selection)] : []),
    ...(shown.length < selection.length ? [{ kind: "paragraph", role: "check", text } as const] : []),
    ...findings(part),
    ...ranking(result, detailed(selection)),
    ...inapplicable(part),
    ...shown.flatMap((fit) => fitDetails(result, fit)),
    ...notesSection([...fitNotes, ...comparisonNotes, ...result.data.notes]),
    ...plotsSection(figuresOf(narrowed(result, drawn), drawn)),
  ];
}
