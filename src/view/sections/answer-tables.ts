import type { Answers, Fit, FitResult, Quantity } from "../../analysis/result";
import type { TableColumn, ResultTable } from "../document";
import {
  ageIntervalText,
  asShare,
  asTyped,
  estimateText,
  intervalText,
  lifeName,
  lifeText,
  meanText,
  optional,
  percent,
  titleWithUnit,
  type Scaled,
} from "../numbers";
import { intervalName } from "./fit-words";

/** The columns of an uncertain number, and a quantity's cells in them. Empty columns are dropped later. */
export function quantityColumns({ level }: FitResult, fit: Fit) {
  // A likelihood or exact interval does not come from the standard error, which would only mislead beside it.
  const showsError = fit.interval !== undefined && fit.interval !== "likelihood" && fit.interval !== "exact";
  return {
    columns: (title: string): TableColumn[] => [
      { title, style: "number" },
      { title: "Std. error", style: "number" },
      { title: intervalName(level, fit), style: "name" },
    ],
    cells(quantity: Scaled & { readonly fixed?: true }): string[] {
      const error = showsError ? optional(quantity.se) : "";
      return [
        fit.status === "bound-only" && quantity.estimate === null ? "" : estimateText(quantity),
        error && quantity.log10 ? `${error} in log₁₀` : error,
        quantity.fixed ? "fixed" : intervalText(quantity),
      ];
    },
  };
}

export function answerTables(result: FitResult, fit: Fit): ResultTable[] {
  const { unit } = result.data;
  const { columns, cells } = quantityColumns(result, fit);
  const ageCells = (age: Quantity, text: string) =>
    age.estimate === null && fit.status !== "bound-only" ? [text, "", ageIntervalText(age)] : cells(age);
  const lives: ResultTable = {
    name: "lives",
    label: "Ages by which a share has failed, and the mean life",
    columns: [
      { title: "Life", style: "name" },
      { title: "Failed", style: "number" },
      ...columns(titleWithUnit("Age", unit)),
    ],
    rows: [
      ...(fit.life ?? []).map((life) => ({
        cells: [lifeName(life.fraction), percent(life.fraction), ...ageCells(life, lifeText(life))],
      })),
      ...(fit.mean ? [{ cells: ["Mean", "", ...ageCells(fit.mean, meanText(fit.mean))] }] : []),
    ],
  };
  const atAges = (
    name: string,
    title: string,
    values: Answers["hazard"] = [],
    scaled = (each: Quantity) => each,
  ): ResultTable => ({
    name,
    label: `The ${name} at each age`,
    columns: [{ title: titleWithUnit("At age", unit), style: "number" }, ...columns(title)],
    rows: values.map((value) => ({ cells: [asTyped(value.time), ...cells(scaled(value))] })),
  });
  const reliability = atAges("reliability", "Reliability", fit.reliability, asShare);
  if (fit.status === "bound-only") {
    // With no column of estimates, the bounds must say what they are of.
    const named = ({ columns, ...table }: ResultTable, of: string): ResultTable => ({
      ...table,
      columns: columns.map((column, index) =>
        index < columns.length - 1 ? column : { ...column, title: `${of}, ${column.title}` },
      ),
    });
    return [named(lives, titleWithUnit("Age", unit)), named(reliability, "Reliability")];
  }
  return [lives, reliability, atAges("hazard", titleWithUnit("Hazard", unit && `1/${unit}`), fit.hazard)];
}
