import type { Fit, FitResult, NestedTest, Statistic } from "../../analysis/result";
import type { Paragraph } from "../document";
import { optional, pValue, score } from "../numbers";

const line = (lead: string, parts: readonly string[]): Paragraph[] =>
  parts.length > 0 ? [{ kind: "paragraph", role: "check", text: `${lead}: ${parts.join("; ")}.` }] : [];

const pWords = (p: number) => `p ${pValue(p).replace(/^(?!<)/, "= ")}`;

function statisticWords(name: string, { statistic, p }: Statistic = { statistic: null }): string[] {
  if (statistic === null) return [];
  const known = typeof p === "number" ? ` (${pWords(p)}, assuming known parameters)` : "";
  return [`${name} ${optional(statistic)}${known}`];
}

export function goodnessOfFit({ ks, ad, cvm, msd = null }: Fit): Paragraph[] {
  return line("Goodness of fit", [
    ...statisticWords("K-S", ks),
    ...statisticWords("Anderson–Darling", ad),
    ...statisticWords("Cramér–von Mises", cvm),
    ...statisticWords("MSD", { statistic: msd }),
  ]);
}

function testWords({ model, submodel, statistic, degrees, p }: NestedTest): string {
  return `${model} over ${submodel} ${score(statistic)} (${degrees} df, ${p === null ? "no valid p" : pWords(p)})`;
}

export function nestedTests({ tests = [] }: FitResult, fit: Fit): Paragraph[] {
  if (fit.method !== "mle") return [];
  const own = tests.filter(
    ({ group, model, submodel }) => group === fit.group && [model, submodel].includes(fit.model),
  );
  return line(own.length === 1 ? "Likelihood-ratio test" : "Likelihood-ratio tests", own.map(testWords));
}
