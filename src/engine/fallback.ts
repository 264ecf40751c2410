// A model that can imitate a simpler one counts as fitted only where it beats that one.
import { withoutEstimate, type Estimate } from "./methods/method";
import type { Fallback, Model } from "./modelling/model";
import { reasonNote } from "./reason";
import { tieAt } from "./search/landscape";

/** `fit` gives a model's estimate by the same method, with nothing held. */
export function orFallback(
  own: Estimate,
  { models, status, cause }: Fallback,
  fit: (model: Model) => Estimate,
): Estimate {
  const standing = models.findIndex((model, index) => index === models.length - 1 || fit(model).status === "ok");
  const simpler = fit(models[standing]);
  if (!simpler.search) return own;
  const toBeat = simpler.search.height;
  if (own.search && own.search.height > toBeat + 1e3 * tieAt(toBeat)) return own;
  const { name } = models[standing];
  if (status === "no-maximum") return withoutEstimate(status, cause, `Use ${name}.`);
  const reason = reasonNote(status, cause, `The fit is that of ${name}, with no parameters of its own: use ${name}.`);
  const spike = own.spike && own.spike.height > toBeat ? [own.spike.note] : [];
  return { ...simpler, status, reducesTo: name, notes: [reason, ...spike] };
}
