// A grid at a glance: one row for each set of true values, or for each situation.
import type { SimulationResult, Trial } from "../../analysis/result";
import type { TableColumn, ResultTable } from "../document";
import { optional, score } from "../numbers";
import { symbolOf } from "../plots/parameter-axis";
import { withoutEmptyColumns } from "../sections/tables";
import { percentage } from "./performance";
import { bySituation, byTruth, freeOf, sizesOf, valuesOf } from "./study";

type Entry = readonly [title: string, write: (trials: readonly Trial[]) => string];

/** With more sizes than these, a row of true values gives only the smallest and the largest. */
const MOST_SIZES = 3;

const truthEntries = (result: SimulationResult): Entry[] =>
  Object.keys(result.results[0].truth)
    .filter((name) => valuesOf(result, name).length > 1)
    .map((name) => [symbolOf(result.display.model, name), ([{ truth }]) => String(truth[name])]);

const efficiencies = ({ wins }: SimulationResult): Entry[] =>
  wins.map(({ method }) => [
    method,
    (trials) => score(trials.find((trial) => trial.method === method)?.jointEfficiency),
  ]);

const errors = ({ results, display }: SimulationResult, figure: "bias" | "mse", title: string): Entry[] =>
  freeOf(results).map((name) => [
    `${title} ${symbolOf(display.model, name)}`,
    ([{ parameters }]) => optional(parameters[name][figure]),
  ]);

const coverages = ({ results, display }: SimulationResult): Entry[] =>
  freeOf(results).map((name) => [
    `Coverage ${symbolOf(display.model, name)}`,
    (trials) => trials.map(({ parameters }) => percentage(parameters[name].coverage)).join(""),
  ]);

const noEstimate: Entry = ["No estimate", (trials) => String(trials.reduce((sum, trial) => sum + trial.noEstimate, 0))];

function tableOf(name: string, label: string, entries: readonly Entry[], groups: readonly Trial[][]): ResultTable {
  const columns = entries.map(([title]): TableColumn => ({ title, style: "number" }));
  const rows = groups.map((trials) => ({ cells: entries.map(([, write]) => write(trials)) }));
  return withoutEmptyColumns({ name, label, columns, rows });
}

export function gridLegend({ wins, baseline, results }: SimulationResult): string {
  return wins.length > 0
    ? `Under each method is its joint efficiency; ${baseline} scores ${100 * freeOf(results).length}, and more is better. Fits with no estimate are summed.`
    : `The figures are those of ${baseline}; MSE is the mean squared error.`;
}

export function truthsTable(result: SimulationResult, chosen: number): ResultTable {
  const all = sizesOf(result.results);
  const sizes = all.length > MOST_SIZES ? [Math.min(...all), Math.max(...all)] : all;
  const figures = result.wins.length > 0 ? efficiencies(result) : errors(result, "mse", "MSE");
  const bySize = sizes.flatMap((size) =>
    figures.map(([title, write]): Entry => [
      `${title}, n=${size}`,
      (trials) => write(trials.filter((trial) => trial.size === size)),
    ]),
  );
  const table = tableOf(
    "truths",
    "True values",
    [...truthEntries(result), ...bySize, noEstimate],
    byTruth(result.results),
  );
  return { ...table, rows: table.rows.map((row, fit) => ({ ...row, choice: { fit, selected: fit === chosen } })) };
}

export function situationsTable(result: SimulationResult): ResultTable {
  const figures =
    result.wins.length > 0
      ? efficiencies(result)
      : [...errors(result, "bias", "Bias"), ...errors(result, "mse", "MSE")];
  const size: Entry = ["n", ([first]) => String(first.size)];
  const entries = [...truthEntries(result), size, ...figures, ...coverages(result), noEstimate];
  return tableOf("situations", "Situations", entries, bySituation(result.results));
}
