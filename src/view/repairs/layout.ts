// The screen and the page of a fit with `system`.
import type { Fit, FitResult } from "../../analysis/result";
import { dataLine, firstPlots, plotRow, tabsOf, warningsOf } from "../fit-layout";
import type { Part, Tabs } from "../layout";
import type { PlotView } from "../plots";
import { modelLine } from "../sections/model-line";
import { nextSteps } from "../sections/next-steps";
import { notesSection } from "../sections/notes";
import { reading } from "../sections/reading";
import { fitsAt, inOrder, plotted, type Selection } from "../selection";
import { repairTable } from "./answers";
import { boundsBasis, repairFindings } from "./finding";

function repairTabs(result: FitResult, fit: Fit): Tabs {
  const content = () => [...boundsBasis(result, fit.group), ...repairTable(result, fit)];
  const others = tabsOf(result, fit).tabs.filter(({ name }) => name !== "answers");
  return {
    kind: "tabs",
    tabs: [...(fit.timeBetweenFailures ? [{ name: "answers", title: "Answers", content }] : []), ...others],
  };
}

function overview(result: FitResult, selection: Selection, plots: readonly PlotView[]): Part[] {
  const fits = fitsAt(result, inOrder(selection));
  return [
    ...fits.flatMap(({ group }) => repairFindings(result, group)),
    modelLine(result, result.fits[selection[0]]),
    plotRow(result, fitsAt(result, plotted(selection)), plots),
    ...notesSection([...warningsOf(result, fits), ...result.data.notes]),
  ];
}

export function repairsScreen(result: FitResult, selection: Selection, plots: readonly PlotView[]): Part[] {
  const [chosen, ...others] = fitsAt(result, selection);
  return [
    result.display.preview ? dataLine(result) : reading(result.data),
    ...overview(result, selection, plots),
    { kind: "next-steps", steps: nextSteps(result) },
    repairTabs(result, chosen),
    ...others.flatMap((fit) => [modelLine(result, fit), ...repairTable(result, fit)]),
  ];
}

export function repairsPage(result: FitResult, selection: Selection): Part[] {
  const [chosen, ...others] = fitsAt(result, selection);
  return [
    reading(result.data),
    ...overview(result, selection, firstPlots(result)),
    repairTabs(result, chosen),
    ...others.flatMap((fit) => [modelLine(result, fit), repairTabs(result, fit)]),
  ];
}
