import type { SimulationResult, Trial } from "../../analysis/result";
import type { Section } from "../document";
import { sentences } from "../plots/curves";
import { sizeFigures } from "../plots/sizes";
import { notesSection } from "../sections/notes";
import { design } from "./design";
import { leaders, winsSummary } from "./finding";
import { gridLegend, situationsTable, truthsTable } from "./grid";
import { performanceTables } from "./performance";
import { assignments, byTruth } from "./study";

/** The columns of numbers that fit across. */
const MOST_COLUMNS = { page: 9, terminal: 6 };

const check = (text: string): Section => ({ kind: "paragraph", role: "check", text });

function details(result: SimulationResult, trials: readonly Trial[], mostColumns: number): Section[] {
  const tables = performanceTables(result, trials, mostColumns);
  const legend = sentences(
    "MSE is the mean squared error, and ± is one Monte Carlo standard error.",
    result.wins.length > 0 &&
      `Efficiency is 100 times the MSE of ${result.baseline} over the method’s; joint efficiency is its sum over the parameters.`,
    "Joint figures and runs with no estimate stand under the first parameter.",
  );
  const numbers: Section[] = [{ kind: "tables", tables }, check(legend)];
  const figures = sizeFigures(trials, result.display.model);
  const plots: Section[] = figures.length > 0 ? [{ kind: "plots", figures }] : [];
  // Several long tables would push the plots out of sight.
  return tables.length > 1 ? [...plots, ...numbers] : [...numbers, ...plots];
}

/** A grid shows one of its sets of true values in full. */
export function composeSimulation(result: SimulationResult, chosen = 0, mostColumns = MOST_COLUMNS.page): Section[] {
  const truths = byTruth(result.results);
  const trials = truths[chosen];
  const notes = notesSection(result.notes);
  if (truths.length === 1)
    return [design(result), ...leaders(result, trials), ...notes, ...details(result, trials, mostColumns)];
  return [
    design(result),
    ...winsSummary(result),
    ...notes,
    { kind: "tables", tables: [truthsTable(result, chosen)] },
    check(`${gridLegend(result)} In a notebook, choose a row to see it in full.`),
    { kind: "heading", text: `At ${assignments(trials[0].truth, result.display.model)}` },
    ...leaders(result, trials),
    ...details(result, trials, mostColumns),
  ];
}

/** Nothing can be chosen in a terminal, so a grid gives every situation in brief. */
export function composeSimulationText(result: SimulationResult): Section[] {
  if (byTruth(result.results).length === 1) return composeSimulation(result, 0, MOST_COLUMNS.terminal);
  return [
    design(result),
    ...winsSummary(result),
    { kind: "tables", tables: [situationsTable(result)] },
    check(`${gridLegend(result)} For every figure, use --json.`),
    ...notesSection(result.notes),
  ];
}
