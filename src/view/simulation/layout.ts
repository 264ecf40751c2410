import type { SimulationResult, Trial } from "../../analysis/result";
import { paragraph, type Section } from "../document";
import { plotsSection, unfolded, type Part } from "../layout";
import { sizeFigures } from "../plots/sizes";
import { notesSection } from "../sections/notes";
import { sentences } from "../sections/phrases";
import { design } from "./design";
import { leaders, winsSummary } from "./finding";
import { gridLegend, situationsTable, truthsTable } from "./grid";
import { performanceTables } from "./performance";
import { assignments, byTruth } from "./study";

/** The columns of numbers that fit across. */
const MOST_COLUMNS = { page: 9, terminal: 6 };

function performance(result: SimulationResult, trials: readonly Trial[], mostColumns: number): Section[] {
  const legend = sentences(
    "MSE is the mean squared error, and ± is one Monte Carlo standard error.",
    result.wins.length > 0 &&
      `Efficiency is 100 times the MSE of ${result.baseline} over the method’s; joint efficiency is its sum over the parameters.`,
    "Joint figures and runs with no estimate stand under the first parameter.",
  );
  return [{ kind: "tables", tables: performanceTables(result, trials, mostColumns) }, paragraph("check", legend)];
}

/** A grid shows one of its sets of true values in full. */
export function simulationLayout(result: SimulationResult, chosen = 0, mostColumns = MOST_COLUMNS.page): Part[] {
  const truths = byTruth(result.results);
  const trials = truths[chosen];
  const isGrid = truths.length > 1;
  const heading: Section = { kind: "heading", text: `At ${assignments(trials[0].truth, result.display.model)}` };
  const grid = (): Section[] => [
    { kind: "tables", tables: [truthsTable(result, chosen)] },
    paragraph("check", `${gridLegend(result)} In a notebook, choose a row to see it in full.`),
  ];
  return [
    design(result),
    ...(isGrid ? [...winsSummary(result), heading] : []),
    ...leaders(result, trials),
    ...plotsSection(sizeFigures(trials, result.display.model)),
    ...notesSection(result.notes),
    {
      kind: "tabs",
      tabs: [
        ...(isGrid ? [{ name: "truths", title: `True values (${truths.length})`, content: grid }] : []),
        { name: "performance", title: "Performance", content: () => performance(result, trials, mostColumns) },
      ],
    },
  ];
}

/** Nothing can be chosen in a terminal, so a grid gives every situation in brief. */
export function composeSimulationText(result: SimulationResult): Section[] {
  if (byTruth(result.results).length === 1) return unfolded(simulationLayout(result, 0, MOST_COLUMNS.terminal));
  return [
    design(result),
    ...winsSummary(result),
    { kind: "tables", tables: [situationsTable(result)] },
    paragraph("check", `${gridLegend(result)} For every figure, use --json.`),
    ...notesSection(result.notes),
  ];
}
