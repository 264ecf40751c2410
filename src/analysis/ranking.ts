import type { Fit, Note } from "./result";

/** Fits within this much AICc of each other explain the data about equally well. */
const CLOSE = 2;

export interface Comparison {
  readonly ranked: readonly Fit[];
  readonly preferred?: Fit;
  readonly notes: readonly Note[];
}

function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** Ranks one group's fits. The lowest AICc is preferred, unless a fit with fewer parameters is close to it. */
export function compare(fits: readonly Fit[]): Comparison {
  // With too few units for any AICc, plain AIC is all there is.
  const criterion = fits.some(({ aicc }) => typeof aicc === "number") ? "aicc" : "aic";
  const score = (fit: Fit): number => fit[criterion] ?? Infinity;
  const hasEstimate = (fit: Fit): number => Number(fit.logLikelihood !== undefined);
  const ranked = fits.toSorted(
    (first, second) => score(first) - score(second) || hasEstimate(second) - hasEstimate(first),
  );
  const contenders = ranked.filter((fit) => hasEstimate(fit) && !fit.standIn);
  if (contenders.length === 0) return { ranked, notes: [] };

  const leaders = contenders.filter((fit) => score(fit) <= score(contenders[0]) + CLOSE);
  const preferred = leaders.reduce((best, fit) => (fit.freeParameters < best.freeParameters ? fit : best));
  // A model that has reduced to another is the same curve, so it is no rival.
  const rivals = [...new Set(leaders.filter((fit) => fit === preferred || !fit.reducesTo).map(({ model }) => model))];
  if (rivals.length < 2) return { ranked, preferred, notes: [] };
  const where = preferred.group === undefined ? "These data" : `The data of ${preferred.group}`;
  const message =
    `${where} cannot tell ${listed(rivals)} apart: they are within ${CLOSE} of the lowest ${criterion === "aicc" ? "AICc" : "AIC"}. ` +
    "Check that your decision holds under each.";
  return { ranked, preferred, notes: [{ code: "close-leaders", message }] };
}
