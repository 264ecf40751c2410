// A fit by failure mode: the whole unit first, and then a mode in full.
import type { Fit, FitResult, Note } from "../../analysis/result";
import { ofGroup } from "../sections/phrases";
import { labelsOf, modesAsGroups, wholeUnits } from "./as-groups";
import type { Figure } from "../document";
import { dataLine, findingOf, firstPlots, othersLeftOut, plotRow, tabsOf, warningsOf } from "../fit-layout";
import type { Part, PlotRow, Tab } from "../layout";
import type { PlotView } from "../plots";
import { inColourOfMode, withNeutralWhole } from "../plots/mode-colours";
import { modePlots } from "../plots/modes";
import { effectWords } from "../stress/effects";
import { modelLine } from "../sections/model-line";
import { unitFinding } from "./finding";
import { nextSteps } from "../sections/next-steps";
import { notesSection } from "../sections/notes";
import { reading } from "../sections/reading";
import { settingOf } from "../sections/setting";
import { detailed, findingFor, inOrder, type Selection } from "../selection";
import { modeTable, unitAnswers } from "./tables";

/** What holds for every group is said once. */
function unitNotes(result: FitResult): Note[] {
  const notes = result.notes.filter(({ mode }) => mode === undefined);
  const isGeneral = ({ message }: Note) =>
    notes.filter((other) => other.message === message).length === result.display.modes?.length;
  return notes.map((note) => (isGeneral(note) ? note : { ...note, message: ofGroup(note.group, note.message) }));
}

/** The answers that were asked for are the whole unit's, so a mode states only its finding and its effects. */
const modeFinding = (result: FitResult, fit: Fit) =>
  findingOf(result, fit).flatMap((section) => {
    if (section.kind !== "paragraph" || section.role !== "finding") return [];
    const effects = effectWords(findingFor(result, fit)?.effects ?? [], result.stresses ?? [], settingOf(result, fit));
    return { ...section, role: "answer" as const, text: `${section.text} ${effects}`.trimEnd() };
  });

const isOfUnit = ({ plot }: PlotView) => plot in modePlots || plot === "cost";

/** Beside the plots of the whole unit, those of one mode must say whose they are. */
function modePlotRow(result: FitResult, fit: Fit, views: readonly PlotView[]): PlotRow {
  const row = plotRow(result, [fit], views);
  const suffix = `: ${fit.group}`;
  const named = (figure: Figure) =>
    figure.title.endsWith(suffix) || figure.title.includes(`${suffix} (`)
      ? figure
      : { ...figure, title: figure.title + suffix };
  const labels =
    wholeUnits(result)
      .map(labelsOf)
      .find((each) => each.includes(fit.group ?? "")) ?? [];
  const ofMode = (figure: Figure) => inColourOfMode(named(figure), Math.max(labels.indexOf(fit.group ?? ""), 0));
  const ofUnit = (figure: Figure) => withNeutralWhole(figure, labels.length);
  const places = row.places.map((place) => ({
    ...place,
    figures: place.figures.map(isOfUnit(place.view) ? ofUnit : ofMode),
  }));
  return { ...row, places };
}

const modeTabs = (result: FitResult, fit: Fit): Tab[] =>
  tabsOf(result, fit).tabs.map((tab) => (tab.name === "answers" ? { ...tab, title: `${fit.mode} alone` } : tab));

export function modesScreen(given: FitResult, selection: Selection, plots: readonly PlotView[]): Part[] {
  const [result, units] = [modesAsGroups(given), wholeUnits(given)];
  const fit = result.fits[selection[0]];
  const whole = {
    name: "unit",
    title: "Whole unit",
    content: () => units.flatMap((unit) => unitAnswers(result, unit)),
  };
  const tabs = modeTabs(result, fit);
  return [
    dataLine(result),
    ...units.flatMap((unit) => unitFinding(result, unit)),
    modeTable(result, units, selection, selection[0]),
    modePlotRow(result, fit, plots),
    ...modeFinding(result, fit),
    modelLine(result, fit),
    ...notesSection([...warningsOf(result, [fit]), ...unitNotes(given), ...result.data.notes]),
    { kind: "next-steps", steps: nextSteps(given) },
    { kind: "tabs", tabs: units.some(({ answers }) => answers) ? [...tabs, whole] : tabs },
  ];
}

/** For paper or a terminal, where nothing can be chosen. */
export function modesPage(given: FitResult, selection: Selection, everyMode: boolean): Part[] {
  const [result, units] = [modesAsGroups(given), wholeUnits(given)];
  const shown = everyMode ? inOrder(selection) : detailed(selection);
  const views = firstPlots(result);
  const onePerUnit = units.flatMap((unit) => result.fits.find(({ group }) => group === labelsOf(unit)[0]) ?? []);
  return [
    reading(result.data),
    ...units.flatMap((unit) => unitFinding(result, unit)),
    modeTable(result, units, selection),
    ...onePerUnit.map((fit) => modePlotRow(result, fit, views.filter(isOfUnit))),
    ...notesSection([...unitNotes(given), ...result.data.notes]),
    ...units.flatMap((unit) => unitAnswers(result, unit)),
    ...othersLeftOut("mode", shown, selection),
    ...shown.flatMap((index): Part[] => {
      const fit = result.fits[index];
      return [
        modelLine(result, fit),
        ...modeFinding(result, fit),
        modePlotRow(
          result,
          fit,
          views.filter((view) => !isOfUnit(view)),
        ),
        ...notesSection(warningsOf(result, [fit])),
        { kind: "tabs", tabs: modeTabs(result, fit) },
      ];
    }),
  ];
}
