// What every result of a fit has, whether its data are lives or repairs.
import { methods, modelFrom } from "../../engine/catalogue";
import type { Model } from "../../engine/modelling/model";
import type { FitRequest } from "../../language/request";
import { InputError } from "../input-error";
import type { LoadedData } from "../load-data";
import type { Fit, FitResult, ModelFacts } from "../result";

export function refuseIfNoneApplies(fits: readonly Fit[]): void {
  if (fits.some(({ status }) => status !== "not-applicable")) return;
  const reasons = new Set(fits.map(({ notes }) => notes[0].message));
  throw new InputError(`No fit applies. ${[...reasons].slice(0, 3).join(" ")}`);
}

/** `request` has the plots that were chosen. */
export function sharedDisplay(
  request: FitRequest,
  { readings }: LoadedData,
  possiblePlots: readonly string[],
  factsOf: (model: Model) => ModelFacts,
): Omit<FitResult["display"], "observed"> {
  return {
    plots: request.plot,
    possiblePlots,
    models: Object.fromEntries(request.model.map((model) => [model, factsOf(modelFrom({ ...request, model }))])),
    methods: Object.fromEntries(methods.map(({ name, title }) => [name, title])),
    preview: readings.length === 1 ? readings[0].preview : undefined,
  };
}
