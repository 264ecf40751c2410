import type { ModelFacts, RegionAxis } from "../../analysis/result";
import { fromLog10, significant } from "../numbers";
import { parameterLabel } from "../sections/fit-words";
import type { PlotAxis } from "./parts";

export function symbolOf({ parameters }: ModelFacts, parameter: string): string {
  return parameters.find(({ name }) => name === parameter)?.symbol ?? parameter;
}

export function parameterAxis({ parameter, scale, from, to }: RegionAxis, model: ModelFacts): PlotAxis {
  const named = parameterLabel({ name: parameter, symbol: symbolOf(model, parameter), meaning: "" });
  return { title: scale === "log10" ? `log₁₀ ${named}` : named, from, to, log: scale === "log" };
}

export function valueWords({ parameter, scale }: RegionAxis, at: number, model: ModelFacts): string {
  return `${symbolOf(model, parameter)} = ${scale === "log10" ? fromLog10(at) : significant(at)}`;
}
