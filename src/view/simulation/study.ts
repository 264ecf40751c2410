// The trials of a study, arranged by true values and sizes.
import type { ModelFacts, SimulationResult, Trial } from "../../analysis/result";
import { parameterLabel } from "../sections/fit-words";

export function groupedBy(trials: readonly Trial[], keyOf: (trial: Trial) => string | number): Trial[][] {
  const groups = new Map<string | number, Trial[]>();
  for (const trial of trials) {
    const key = keyOf(trial);
    groups.set(key, [...(groups.get(key) ?? []), trial]);
  }
  return [...groups.values()];
}

export const byTruth = (trials: readonly Trial[]) => groupedBy(trials, ({ truth }) => JSON.stringify(truth));

export const bySituation = (trials: readonly Trial[]) =>
  groupedBy(trials, ({ truth, size }) => JSON.stringify([truth, size]));

export const sizesOf = (trials: readonly Trial[]) => [...new Set(trials.map(({ size }) => size))];
export const methodsOf = (trials: readonly Trial[]) => [...new Set(trials.map(({ method }) => method))];
export const freeOf = (trials: readonly Trial[]) => Object.keys(trials[0].parameters);

export const valuesOf = ({ results }: SimulationResult, name: string) => [
  ...new Set(results.map(({ truth }) => truth[name])),
];

export function labelOf({ parameters }: ModelFacts, name: string): string {
  const parameter = parameters.find((each) => each.name === name);
  return parameter ? parameterLabel(parameter) : name;
}

export const assignments = (values: Trial["truth"], model: ModelFacts) =>
  Object.entries(values)
    .map(([name, value]) => `${labelOf(model, name)} = ${value}`)
    .join(", ");
