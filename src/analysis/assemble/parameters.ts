import { DECIMAL_LOGARITHM, parameterMeasure, type Measure } from "../../engine/answers/measures";
import type { Distribution, Values } from "../../engine/distribution";
import { LOG_OF_HUGE } from "../../engine/numeric/huge";
import type { Edge, Parameter } from "../../engine/modelling/model";
import { finite } from "../numbers";
import type { QuantityAssembler } from "./quantity";
import type { Fit, ParameterQuantity } from "../result";

/** A parameter beyond the range of a double is reported as its logarithm. */
function measureOf(parameter: Parameter, distribution: Distribution): Measure {
  const measure = parameterMeasure(parameter);
  const carried = measure.value(distribution);
  const beyondDouble = parameter.range !== "any" && Number.isFinite(carried) && Math.abs(carried) > LOG_OF_HUGE;
  return beyondDouble ? { ...measure, scale: DECIMAL_LOGARITHM } : measure;
}

/** `edges` are those that the fit lies on. */
export function assembleParameters(
  assembler: QuantityAssembler,
  fix: Values,
  edges: readonly Edge[] = [],
): Pick<Fit, "parameters" | "covariance"> {
  const { distribution, intervals } = assembler;
  const parameters: Record<string, ParameterQuantity> = {};
  const free: Measure[] = [];
  for (const parameter of distribution.model.parameters) {
    const { name } = parameter;
    if (name in fix) {
      parameters[name] = { estimate: fix[name], fixed: true };
      continue;
    }
    const measure = measureOf(parameter, distribution);
    parameters[name] = {
      ...assembler.quantity(name, measure),
      ...(edges.some(({ hides }) => hides === parameter.axis) && { estimate: null }),
      ...(measure.scale === DECIMAL_LOGARITHM && { log10: true }),
    };
    free.push(measure);
  }
  if (!intervals) return { parameters };

  const slopeOf = ({ scale, value }: Measure): number => scale.slope(value(distribution));
  const entry = (row: Measure, column: Measure): number | null => {
    const carried = intervals.covariance(row, column);
    const value = carried * slopeOf(row) * slopeOf(column);
    // The square of a tiny parameter can underflow, and a variance of 0 would claim certainty.
    return value === 0 && carried !== 0 ? null : finite(value);
  };
  return { parameters, covariance: free.map((row) => free.map((column) => entry(row, column))) };
}
