import type { Fit, FitResult, NestedTest, Statistic } from "../../analysis/result";
import { paragraph, type Paragraph, type Section, type TableColumn } from "../document";
import { optional, pValue, pWords, score } from "../numbers";
import { counted, whole } from "../../wording";
import { numberColumns } from "./tables";

const line = (lead: string, parts: readonly string[]): Paragraph[] =>
  parts.length > 0 ? [paragraph("check", `${lead}: ${parts.join("; ")}.`)] : [];

function statisticWords(name: string, { statistic, p, bootstrapP }: Statistic = { statistic: null }): string[] {
  if (statistic === null) return [];
  if (typeof bootstrapP === "number") return [`${name} ${optional(statistic)} (bootstrap ${pWords(bootstrapP)})`];
  const known = typeof p === "number" ? ` (${pWords(p)}, assuming known parameters, which flatters the fit)` : "";
  return [`${name} ${optional(statistic)}${known}`];
}

function resamplingWords({ resamples, unfitted }: NonNullable<Fit["bootstrap"]>): string {
  const failed = unfitted === 0 ? "all fitted" : `of which ${whole(unfitted)} could not be fitted`;
  return `${counted(resamples, "resample")}, ${failed}`;
}

export function goodnessOfFit({ ks, ad, cvm, msd = null, bootstrap }: Fit): Paragraph[] {
  const statistics = line("Distance from the data", [
    ...statisticWords("K-S", ks),
    ...statisticWords("Anderson–Darling", ad),
    ...statisticWords("Cramér–von Mises", cvm),
    ...statisticWords("MSD", { statistic: msd }),
  ]);
  return [...statistics, ...line("Bootstrap", bootstrap ? [resamplingWords(bootstrap)] : [])];
}

const testColumns: readonly TableColumn[] = [
  { title: "Likelihood-ratio test of", style: "name" },
  { title: "Over", style: "name" },
  ...numberColumns("Extra parameters", "χ²", "p"),
];

const testCells = ({ model, submodel, statistic, degrees, p }: NestedTest) => [
  model,
  submodel,
  String(degrees),
  score(statistic),
  p === null ? "does not apply" : pValue(p),
];

export function nestedTests({ tests = [] }: FitResult, fit: Fit): Section[] {
  if (fit.method !== "mle") return [];
  const rows = tests
    .filter(({ group, model, submodel }) => group === fit.group && [model, submodel].includes(fit.model))
    .map((test) => ({ cells: testCells(test) }));
  const table = { name: "nested", label: "Whether a larger model fits better", columns: testColumns, rows };
  return rows.length > 0 ? [{ kind: "tables", tables: [table] }] : [];
}
