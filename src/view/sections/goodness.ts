import type { Fit, FitResult, NestedTest, Statistic } from "../../analysis/result";
import type { Paragraph } from "../document";
import { counted, optional, pValue, score } from "../numbers";

const line = (lead: string, parts: readonly string[]): Paragraph[] =>
  parts.length > 0 ? [{ kind: "paragraph", role: "check", text: `${lead}: ${parts.join("; ")}.` }] : [];

const pWords = (p: number) => `p ${pValue(p).replace(/^(?!<)/, "= ")}`;

function statisticWords(name: string, { statistic, p, bootstrapP }: Statistic = { statistic: null }): string[] {
  if (statistic === null) return [];
  if (typeof bootstrapP === "number") return [`${name} ${optional(statistic)} (bootstrap ${pWords(bootstrapP)})`];
  const known = typeof p === "number" ? ` (${pWords(p)}, assuming known parameters)` : "";
  return [`${name} ${optional(statistic)}${known}`];
}

function resamplingWords({ resamples, unfitted }: NonNullable<Fit["bootstrap"]>): string {
  const failed = unfitted === 0 ? "all fitted" : `of which ${unfitted.toLocaleString("en-US")} could not be fitted`;
  return `${counted(resamples, "resample")}, ${failed}`;
}

export function goodnessOfFit({ ks, ad, cvm, msd = null, bootstrap }: Fit): Paragraph[] {
  const statistics = line("Goodness of fit", [
    ...statisticWords("K-S", ks),
    ...statisticWords("Anderson–Darling", ad),
    ...statisticWords("Cramér–von Mises", cvm),
    ...statisticWords("MSD", { statistic: msd }),
  ]);
  return [...statistics, ...line("Bootstrap", bootstrap ? [resamplingWords(bootstrap)] : [])];
}

function testWords({ model, submodel, statistic, degrees, p }: NestedTest): string {
  const chance = p === null ? "no p-value applies to this pair" : pWords(p);
  return `${model} gains ${score(statistic)} over ${submodel} (${counted(degrees, "more parameter")}, ${chance})`;
}

export function nestedTests({ tests = [] }: FitResult, fit: Fit): Paragraph[] {
  if (fit.method !== "mle") return [];
  const own = tests.filter(
    ({ group, model, submodel }) => group === fit.group && [model, submodel].includes(fit.model),
  );
  return line(own.length === 1 ? "Likelihood-ratio test" : "Likelihood-ratio tests", own.map(testWords));
}
