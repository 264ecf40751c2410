import type { Model } from "../engine/modelling/model";
import type { ModelFacts } from "./result";

export function factsOf({ title, formula, source, parameters }: Model): ModelFacts {
  return {
    title,
    formula,
    source,
    parameters: parameters.map(({ name, symbol, meaning, agePower }) => ({ name, symbol, meaning, agePower })),
  };
}
