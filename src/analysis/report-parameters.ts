import type { Distribution, Values } from "../engine/distribution";
import type { Range } from "../engine/inference/likelihood-set";
import { LOG_OF_HUGE } from "../engine/inference/window";
import type { Parameter } from "../engine/models/model";
import { finite } from "./numbers";
import type { ParameterQuantity } from "./result";

/** Whether a carried value has to be reported as a logarithm. */
export function isBeyondDouble(parameter: Parameter, carried: number): boolean {
  return parameter.range !== "any" && Number.isFinite(carried) && Math.abs(carried) > LOG_OF_HUGE;
}

export function reportParameters(
  distribution: Distribution,
  fix: Values,
  rangeOf?: (parameter: Parameter) => Range,
): Record<string, ParameterQuantity> {
  const carried = distribution.carried();
  const entries = distribution.model.parameters.map((parameter, index): [string, ParameterQuantity] => {
    if (parameter.name in fix) return [parameter.name, { estimate: fix[parameter.name], fixed: true }];
    const log10 = isBeyondDouble(parameter, carried[index]);
    const published = (value: number): number | null =>
      finite(parameter.range === "any" ? value : log10 ? value / Math.LN10 : Math.exp(value));
    const range = rangeOf?.(parameter);
    const bounds = range && { lower: published(range[0]), upper: published(range[1]) };
    return [parameter.name, { estimate: published(carried[index]), ...bounds, ...(log10 && { log10 }) }];
  });
  return Object.fromEntries(entries);
}
