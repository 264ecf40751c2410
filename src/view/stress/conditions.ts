// The names of stresses and of their values.
import type { Condition, StressInUse } from "../../analysis/result";
import { givenAge } from "../numbers";
import { listed, withUnit } from "../../wording";

const DEGREES = { celsius: "°C", fahrenheit: "°F", kelvin: "K" };

/** With more stresses than these, a sentence does not spell out the conditions of use. */
const MOST_SPELT_OUT = 4;

/** A header such as “Load (kN)” holds a name and a unit. */
export function nameAndUnit({ stress, law, temperature, unit }: StressInUse): { name: string; unit?: string } {
  const [, name = stress, inHeader] = (law !== "levels" && /^(.*\S)\s*[([]([^()[\]]+)[)\]]$/.exec(stress)) || [];
  return { name, unit: temperature ? DEGREES[temperature] : (unit ?? inHeader) };
}

export const valueText = (stress: StressInUse, value: number | string): string =>
  typeof value === "string" ? value : withUnit(givenAge(value), nameAndUnit(stress).unit);

/** “130 °C” or “volts = 200”, for each stress. A lone temperature needs no name. */
export function valuePhrases(stresses: readonly StressInUse[], values: readonly (number | string)[]): string[] {
  const isPlain = stresses.filter(({ temperature }) => temperature).length === 1;
  return stresses.map((stress, index) => {
    const value = valueText(stress, values[index]);
    return stress.temperature && isPlain ? value : `${nameAndUnit(stress).name} = ${value}`;
  });
}

export const valuesAt = (stresses: readonly StressInUse[], { at }: Condition) =>
  stresses.map(({ stress }) => at[stress]);

export function useInFull(stresses: readonly StressInUse[]): string {
  const values = stresses.map(({ use }) => use);
  return listed(valuePhrases(stresses, values));
}

/** What follows “at” in a sentence about use. */
export const usePhrase = (stresses: readonly StressInUse[] | undefined): string | undefined =>
  stresses && (stresses.length > MOST_SPELT_OUT ? "the conditions of use" : useInFull(stresses));
