import { objectionToUse } from "../../data/tags/stresses";
import type { StressLaw, TemperatureUnit } from "../../engine/catalogue";
import type { FitRequest } from "../../language/request";
import { writePairs } from "../../language/write-block";
import type { KeyChanges } from "../../view/block-edit";

/** The keys of a fit, with one more stress. */
export function stressChanges(
  { stress = [], use = [] }: FitRequest,
  column: string,
  law: StressLaw,
  value: string,
): KeyChanges {
  return {
    stress: writePairs([...stress, { column, law }].map((each) => [each.column, each.law])),
    use: writePairs([...use, { column, value }].map((each) => [each.column, each.value])),
  };
}

/** Why a typed value cannot be a stress's in use. Categories are left to the reader, which has the table. */
export function faultInUse(typed: string, law: StressLaw, temperature?: TemperatureUnit): string | undefined {
  if (typed === "") return "Give a value.";
  const objection = law === "levels" ? undefined : objectionToUse(typed, { law, temperature });
  return objection && `This ${objection}.`;
}
