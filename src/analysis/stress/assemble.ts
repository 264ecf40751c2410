import { effectsOf, type Stress } from "../../engine/stress/laws";
import { accelerationAt, effectMeasure } from "../../engine/stress/measures";
import type { Estimate, Settings } from "../../engine/methods/method";
import type { Model } from "../../engine/modelling/model";
import type { QuantityAssembler } from "../assemble/quantity";
import type { StressTest } from "../group";
import type { Condition, StressInUse, UnderStress } from "../result";

const shownValue = ({ categories }: Stress, value: number): number | string => categories?.[value] ?? value;

export const stressesInUse = (stresses: readonly Stress[]): StressInUse[] =>
  stresses.map((each) => ({
    stress: each.name,
    law: each.law,
    use: shownValue(each, each.use),
    temperature: each.temperature,
    unit: each.unit,
  }));

function assembleConditions(assembler: QuantityAssembler, { stresses, design, assumptions }: StressTest): Condition[] {
  return (design.conditions?.values ?? []).map((values, index) => ({
    at: Object.fromEntries(stresses.map((stress, each) => [stress.name, shownValue(stress, values[each])])),
    units: assumptions.samples[index].units,
    failures: assumptions.samples[index].failureCount,
    acceleration: stresses.every(({ use }, each) => values[each] === use)
      ? { estimate: 1 }
      : assembler.quantity("an acceleration", accelerationAt(stresses, values)),
  }));
}

export function assembleUnderStress(
  assembler: QuantityAssembler,
  test: StressTest,
  model: Model,
  { search }: Estimate,
  settings: Settings,
): UnderStress {
  const { stresses, assumptions } = test;
  return {
    effects: effectsOf(stresses).map(({ stress, category }, index, { length }) => ({
      stress: stresses[stress].name,
      law: stresses[stress].law,
      category,
      ...assembler.quantity("an effect", effectMeasure(index, length)),
    })),
    conditions: assembleConditions(assembler, test),
    stressTests: assumptions.test(model, settings, search?.height ?? NaN),
  };
}
