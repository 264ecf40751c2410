import { withUnit } from "../../wording";
import type { Fit, ModelFacts } from "../../analysis/result";
import { fromLog10 } from "../numbers";

/** A factor within this many powers of ten of 1 can be read as it is. */
const READABLE_DECADES = 4;

/** The term c·t^k reaches 1 at the age c^(−1/k), which can be read where c cannot. */
export function readableTwin(
  { name, agePower }: ModelFacts["parameters"][number],
  { parameters }: Fit,
  unit: string | undefined,
): string {
  const factor = parameters?.[name];
  const power = typeof agePower === "string" ? parameters?.[agePower]?.estimate : agePower;
  if (!factor?.estimate || !power) return "";
  const decades = factor.log10 ? factor.estimate : Math.log10(factor.estimate);
  const ageDecades = -decades / power;
  if (Math.abs(decades) <= READABLE_DECADES || Math.abs(ageDecades) >= Math.abs(decades)) return "";
  return `its term reaches 1 at age ${withUnit(fromLog10(ageDecades), unit)}`;
}
