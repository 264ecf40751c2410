import { CLOSE, type Candidate } from "./finding/candidates";
import type { Fit, Note } from "./result";
import { listed } from "../wording";

/** One group's fits from the lowest AICc. With too few units for any AICc, plain AIC is all there is. */
export function ranked(fits: readonly Fit[]): Fit[] {
  const criterion = fits.some(({ aicc }) => typeof aicc === "number") ? "aicc" : "aic";
  const score = (fit: Fit): number => fit[criterion] ?? Infinity;
  const hasEstimate = (fit: Fit): number => Number(fit.logLikelihood !== undefined);
  return fits.toSorted((first, second) => score(first) - score(second) || hasEstimate(second) - hasEstimate(first));
}

export function closeLeaderNotes(candidates: readonly Candidate[], preferred: Candidate): Note[] {
  const convincing = candidates.filter(({ convinces }) => convinces);
  const leaders = convincing.filter(({ score }) => score <= convincing[0].score + CLOSE);
  // A model that has reduced to another is the same curve, so it is no rival.
  const distinct = leaders.filter((each) => each === preferred || !each.fit.reducesTo);
  const rivals = [...new Set(distinct.map(({ model }) => model.name))];
  if (rivals.length < 2) return [];
  const { group, mode, aicc } = preferred.fit;
  const whose = [group, mode].filter((name) => name !== undefined).join(": ");
  const message =
    `${whose ? `The data of ${whose}` : "These data"} cannot tell ${listed(rivals)} apart: ` +
    `they are within ${CLOSE} in ${typeof aicc === "number" ? "AICc" : "AIC"}. Check that your decision holds under each.`;
  return [{ code: "close-leaders", message }];
}
