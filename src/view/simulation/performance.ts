// Figures and methods down the side, sizes and parameters across, as papers print their studies.
import type { Performance, SimulationResult, Trial } from "../../analysis/result";
import type { TableColumn, TableRow, ResultTable } from "../document";
import { optional, score } from "../numbers";
import { symbolOf } from "../plots/parameter-axis";
import { freeOf, methodsOf, sizesOf } from "./study";

interface Measure {
  readonly title: string;
  /** A figure of the whole trial stands under its first parameter, and one of the design has no method. */
  readonly scope?: "trial" | "design";
  readonly againstBaseline?: true;
  write(performance: Performance, trial: Trial): string;
}

export const percentage = (share: number | null | undefined) =>
  typeof share === "number" ? `${(100 * share).toFixed(1)}%` : "";

const plusMinus = (error: number | null | undefined, unit = "") =>
  typeof error === "number"
    ? `± ${optional(Number(error.toPrecision(2))).replace(/(\.\d*?[1-9])0+(?=e|$)|\.0+(?=e|$)/, "$1")}${unit}`
    : "";

const measures: readonly Measure[] = [
  { title: "Mean", write: ({ mean }) => optional(mean) },
  { title: "Bias", write: ({ bias }) => optional(bias) },
  { title: "Bias ±", write: ({ biasError }) => plusMinus(biasError) },
  { title: "Variance", write: ({ variance }) => optional(variance) },
  { title: "n × variance", write: ({ nVariance }) => optional(nVariance) },
  { title: "MSE", write: ({ mse }) => optional(mse) },
  { title: "MSE ±", write: ({ mseError }) => plusMinus(mseError) },
  { title: "n × MSE", write: ({ nMse }) => optional(nMse) },
  { title: "Efficiency", againstBaseline: true, write: ({ efficiency }) => score(efficiency) },
  {
    title: "Joint efficiency",
    scope: "trial",
    againstBaseline: true,
    write: (_, trial) => score(trial.jointEfficiency),
  },
  { title: "Cramér–Rao", scope: "design", write: ({ cramerRao }) => optional(cramerRao) || "none" },
  {
    title: "n × Cramér–Rao",
    scope: "design",
    write: ({ cramerRao }, { size }) => optional(cramerRao && size * cramerRao),
  },
  { title: "Coverage", write: ({ coverage }) => percentage(coverage) },
  { title: "Coverage ±", write: ({ coverageError }) => plusMinus(coverageError && 100 * coverageError, "%") },
  { title: "No estimate", scope: "trial", write: (_, { noEstimate }) => String(noEstimate) },
];

function tableOf({ baseline, display }: SimulationResult, trials: readonly Trial[]): ResultTable {
  const [sizes, names, methods] = [sizesOf(trials), freeOf(trials), methodsOf(trials)];
  const places = sizes.flatMap((size) => names.map((name) => ({ size, name })));
  const rowsOf = ({ title, scope, againstBaseline, ...measure }: Measure): TableRow[] =>
    (scope === "design" ? methods.slice(0, 1) : methods)
      .filter((method) => !againstBaseline || method !== baseline)
      .map((method) => ({
        method: scope === "design" ? "" : method,
        figures: places.map(({ size, name }) => {
          const trial = trials.find((each) => each.size === size && each.method === method);
          return trial && (scope !== "trial" || name === names[0]) ? measure.write(trial.parameters[name], trial) : "";
        }),
      }))
      .filter(({ figures }) => figures.some(Boolean))
      .map(({ method, figures }, index) => ({
        about: { measure: title, method },
        cells: [index === 0 ? title : "", method, ...figures],
      }));
  const columns: TableColumn[] = [
    { title: "Figure", style: "name" },
    { title: "Method", style: "name" },
    ...places.map(({ size, name }): TableColumn => ({
      title: `${symbolOf(display.model, name)}, n=${size}`,
      style: "number",
    })),
  ];
  return {
    name: "performance",
    label: `Performance at n = ${sizes.join(", ")}`,
    columns,
    rows: measures.flatMap(rowsOf),
  };
}

/** The trials of one set of true values, with as many sizes to a table as its columns of numbers allow. */
export function performanceTables(
  result: SimulationResult,
  trials: readonly Trial[],
  mostColumns: number,
): ResultTable[] {
  const sizes = sizesOf(trials);
  const each = Math.max(1, Math.floor(mostColumns / freeOf(trials).length));
  return Array.from({ length: Math.ceil(sizes.length / each) }, (_, index) => {
    const own = sizes.slice(index * each, (index + 1) * each);
    return tableOf(
      result,
      trials.filter(({ size }) => own.includes(size)),
    );
  });
}
