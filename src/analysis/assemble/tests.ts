import { methods, modelFrom, named } from "../../engine/catalogue";
import type { Model, Submodel } from "../../engine/modelling/model";
import { chiSquareTail } from "../../engine/numeric/chi-square";
import type { FitRequest } from "../../language/request";
import type { Fit, NestedTest } from "../result";

/** Two searches that end on the same curve differ by rounding, up to this part of the log-likelihood. */
const ROUNDING = 1e-11;

function tailOf(statistic: number, degrees: number, lies: Submodel["lies"]): number | null {
  if (lies === "unidentified") return null;
  if (statistic === 0) return 1;
  return chiSquareTail(statistic, degrees) / (lies === "on-boundary" ? 2 : 1);
}

/** Likelihood-ratio tests between one group's fits. */
export function assembleTests(fits: readonly Fit[], { fix, formula }: FitRequest): NestedTest[] {
  // A name means different things in different models, so holding it in either breaks the nesting.
  const isFree = ({ parameters }: Model): boolean => parameters.every(({ name }) => !(name in fix));
  const maxima = fits.flatMap(({ group, mode, model: name, method, logLikelihood }) => {
    const model = modelFrom({ model: name, formula });
    return named(methods, method).maximisesLikelihood && typeof logLikelihood === "number" && isFree(model)
      ? { group, mode, model, logLikelihood }
      : [];
  });
  return maxima.flatMap(({ group, mode, model, logLikelihood }) =>
    (model.submodels ?? []).flatMap(({ name, lies }) => {
      const inner = maxima.find((other) => other.model.name === name);
      if (!inner) return [];
      const gain = logLikelihood - inner.logLikelihood;
      const rounding = ROUNDING * (1 + Math.abs(logLikelihood));
      // With its spikes skipped, a model can score below its own special case.
      if (gain < -rounding) return [];
      const statistic = gain > rounding ? 2 * gain : 0;
      const degrees = model.parameters.length - inner.model.parameters.length;
      const p = model.parts ? null : tailOf(statistic, degrees, lies);
      return { group, mode, model: model.name, submodel: name, statistic, degrees, p };
    }),
  );
}
