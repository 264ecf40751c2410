import type { Fit, FitResult, Note } from "../analysis/result";
import { paragraph, type Section } from "./document";
import { cite } from "../wording";
import type { Part, PlotRow, Tab, Tabs } from "./layout";
import { figuresFor, plotChoices, plotTitle, type PlotView } from "./plots";
import { modePlots } from "./plots/modes";
import { findings } from "./sections/finding";
import { fitAnswers, fitParameters } from "./sections/fit";
import { goodnessOfFit, nestedTests } from "./sections/goodness";
import { groupCounts, groupFinding, groupTable } from "./sections/groups";
import { inapplicable } from "./sections/inapplicable";
import { modelLine } from "./sections/model-line";
import { nextSteps } from "./sections/next-steps";
import { notesSection } from "./sections/notes";
import { ofGroup } from "./sections/phrases";
import { contenders, ranking, unranked } from "./sections/ranking";
import { dataDisclosure, preview, reading } from "./sections/reading";
import { stressTab } from "./stress/tab";
import { returnsTabs } from "./warranty/tabs";
import { applies, detailed, fitsAt, inOrder, MOST_OVERLAID, plotted, type Selection } from "./selection";

/** A stand-in also carries the reason why the likelihood has no maximum. */
function notesOf({ fits }: FitResult, { group, model, standIn, notes }: Fit): Note[] {
  const replaced = fits.filter((fit) => standIn && !fit.standIn && fit.group === group && fit.model === model);
  const reasons = replaced.filter(({ status }) => status === "no-maximum").flatMap((fit) => fit.notes);
  return [...reasons, ...notes].map((note) => ({ ...note, message: ofGroup(group, note.message) }));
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

/** The answers that were asked for stand with the finding, where no tab hides them. */
const isFinding = (section: Section) => section.kind === "paragraph" && ["finding", "asked"].includes(section.role);

export const findingOf = (result: FitResult, fit: Fit) => findings(narrowed(result, [fit])).filter(isFinding);

export function warningsOf(result: FitResult, fits: readonly Fit[]): Note[] {
  // The finding's grounds already name the models that fit as well.
  const onComparison = narrowed(result, fits).notes.filter(({ code }) => code !== "close-leaders");
  // A warranty table leads with no B-life, and has a note of its own on ages that were not seen.
  const isSaid = ({ code }: Note) => code === "past-the-data" && result.data.ages !== undefined;
  return [...fits.flatMap((fit) => notesOf(result, fit)).filter((note) => !isSaid(note)), ...onComparison];
}

/** The plots that the cell asks for. */
export function firstPlots({ display, fits }: FitResult): PlotView[] {
  const hasCost = fits.some((fit) => fit.display?.cost) || display.modes?.some(({ cost }) => cost);
  const hasWhole = display.modes?.some(({ curves }) => curves);
  const named = display.plots.filter((plot) => hasWhole || !(plot in modePlots));
  return [...named, ...(hasCost ? ["cost"] : [])].map((plot) => ({ plot }));
}

export function plotRow(result: FitResult, fits: readonly Fit[], views: readonly PlotView[]): PlotRow {
  const part = narrowed(result, fits);
  const figuresOf = (view: PlotView) => figuresFor(view.plot in modePlots ? result : part, fits, view);
  const places = views.map((view) => ({ view, title: plotTitle(view.plot), figures: figuresOf(view) }));
  const whyEmpty = result.display.pending ? "Still being computed." : "This fit has no such plot.";
  return { kind: "plot-row", whyEmpty, choices: plotChoices(part, fits), places };
}

export function tabsOf(result: FitResult, fit: Fit, ...more: Tab[]): Tabs {
  const part = narrowed(result, [fit]);
  const { ranked, folded } = contenders(result, fit);
  const [models, methods] = (["model", "method"] as const).map(
    (key) => new Set([...ranked, ...folded].map((each) => each[key])).size,
  );
  const comparison = models === 1 && methods > 1 ? `Methods (${methods})` : `Models (${models})`;
  const answers = () => {
    const grounds = findings(part).filter((section) => !isFinding(section));
    const basis = grounds.filter((section) => section.kind === "paragraph" && section.role === "check");
    return [...basis, ...fitAnswers(result, fit), ...grounds.filter((section) => !basis.includes(section))];
  };
  const goodness = [...goodnessOfFit(fit), ...nestedTests(result, fit)];
  const tabs = [
    ...returnsTabs(result),
    fit.parameters && { name: "answers", title: "Answers", content: answers },
    stressTab(result, fit),
    { name: "parameters", title: "Parameters", content: () => fitParameters(result, fit) },
    part.fits.length > 1 || !applies(fit)
      ? {
          name: "models",
          title: comparison,
          content: () => [...ranking(result, fit), ...unranked(result, fit), ...inapplicable(part)],
        }
      : undefined,
    goodness.length > 0 && { name: "goodness", title: "Goodness of fit", content: () => goodness },
  ];
  return { kind: "tabs", tabs: [...tabs.flatMap((tab) => tab || []), ...more] };
}

export const dataLine = ({ data, display }: FitResult): Part =>
  dataDisclosure(data, () => (display.preview ? preview(display.preview) : groupCounts(data)));

/** Says so when a page leaves some groups or modes out. */
export function othersLeftOut(noun: "group" | "mode", shown: Selection, selection: Selection): Section[] {
  const text = `One ${noun} is shown in full. For another, choose its row in a notebook; a report and --json have them all.`;
  return shown.length < selection.length ? [paragraph("check", text)] : [];
}

/** A screen shows one group in full, and its row in the table of groups chooses it. */
export function fitScreen(result: FitResult, selection: Selection, plots: readonly PlotView[]): Part[] {
  const { data, display } = result;
  const fit = result.fits[selection[0]];
  const hasGroups = selection.length > 1;
  const verdict = hasGroups ? groupFinding(result) : [];
  const test = {
    name: "groups",
    title: "Test of the groups",
    content: () => verdict.filter((each) => !isFinding(each)),
  };
  return [
    display.preview || hasGroups ? dataLine(result) : reading(data),
    ...verdict.filter(isFinding),
    ...(hasGroups ? [groupTable(result, selection, selection.slice(0, 1))] : []),
    ...findingOf(result, fit),
    modelLine(result, fit),
    plotRow(result, fitsAt(result, plotted(selection)), plots),
    ...notesSection([...warningsOf(result, [fit]), ...data.notes]),
    // Under a table of answers they would be off a laptop's screen.
    { kind: "next-steps", steps: nextSteps(result) },
    tabsOf(result, fit, ...(hasGroups ? [test] : [])),
  ];
}

/** The findings and plots of these fits together, and then each one's details. */
function inFull(result: FitResult, fits: readonly Fit[], drawn: readonly Fit[], notes: readonly Note[]): Part[] {
  const isAlone = fits.length === 1;
  return [
    ...fits.flatMap((fit) => findingOf(result, fit)),
    ...(isAlone ? [modelLine(result, fits[0])] : []),
    plotRow(result, drawn, firstPlots(result)),
    ...notesSection([...warningsOf(result, fits), ...notes]),
    ...fits.flatMap((fit) => [...(isAlone ? [] : [modelLine(result, fit)]), tabsOf(result, fit)]),
  ];
}

/** For paper or a terminal, where nothing can be chosen. */
export function fitPage(result: FitResult, selection: Selection, everyGroup: boolean): Part[] {
  const { data } = result;
  const shown = everyGroup ? inOrder(selection) : detailed(selection);
  const fits = fitsAt(result, shown);
  return [
    reading(data),
    // A screen offers this as a next step.
    ...(data.modeColumns ?? []).map(({ header }): Part => {
      const offer = `${cite(header)} may hold the causes of failure. To fit each cause, name it with “failure-mode”.`;
      return paragraph("check", offer);
    }),
    ...(selection.length > 1 ? [...groupFinding(result), groupTable(result, selection, shown)] : []),
    ...othersLeftOut("group", shown, selection),
    ...(fits.length > MOST_OVERLAID
      ? [...notesSection(data.notes), ...fits.flatMap((fit) => inFull(result, [fit], [fit], []))]
      : inFull(result, fits, fitsAt(result, plotted(selection)), data.notes)),
  ];
}
