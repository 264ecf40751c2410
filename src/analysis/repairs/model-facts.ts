import type { Model } from "../../engine/modelling/model";
import { exponential } from "../../engine/models/exponential";
import { weibull } from "../../engine/models/weibull";
import { factsOf } from "../model-facts";
import type { ModelFacts } from "../result";

/** The models that have a name of their own as a process of repairs. */
const AS_PROCESS = new Map<Model, { title: string; meanings: Record<string, string> }>([
  [
    weibull,
    {
      title: "Weibull (Crow–AMSAA)",
      meanings: {
        shape: "under 1 repairs become less frequent, and over 1 more",
        scale: "the age by which a system averages one repair",
      },
    },
  ],
  [exponential, { title: "Exponential (steady rate)", meanings: { rate: "repairs per unit of time" } }],
]);

/** A parameter's usual meaning speaks of lives, so here it has none unless it has one for repairs. */
export function factsForRepairs(model: Model): ModelFacts {
  const facts = factsOf(model);
  const { title = facts.title, meanings = {} } = AS_PROCESS.get(model) ?? {};
  return {
    ...facts,
    title,
    parameters: facts.parameters.map((each) => ({ ...each, meaning: meanings[each.name] ?? "" })),
  };
}
