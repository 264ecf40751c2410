// Which fits may speak for the data, and which of them is preferred. docs/finding.md has the rule and its reasons.
import type { Distribution } from "../../engine/distribution";
import type { Estimate, Method } from "../../engine/methods/method";
import type { Model } from "../../engine/modelling/model";
import { weibull } from "../../engine/models/weibull";
import type { Assembled } from "../assemble/fit";

/** A fit as the engine found it, and as it is reported. */
export interface Fitted extends Assembled {
  readonly model: Model;
  readonly method: Method;
  readonly found: Estimate;
}

export interface Candidate extends Fitted {
  readonly distribution: Distribution;
  /** Its AICc, or its AIC where the units are too few for any fit to have one. */
  readonly score: number;
  /** False for a flexible model that gains no more over the Weibull than chance often gives it. */
  readonly convinces: boolean;
}

/** Fits within this much AICc of each other explain the data about equally well. */
export const CLOSE = 2;
/** How far the Weibull must be behind to lose its place. */
const CLEARLY_BETTER = 4;

const someOrAll = <Item>(items: readonly Item[], test: (item: Item) => boolean): readonly Item[] =>
  items.some(test) ? items.filter(test) : items;

export const isWeibull = ({ model }: Fitted): boolean => model === weibull;

const leastGainOf = ({ leastGain = -Infinity, leastGainPerEffect = 0 }: Model, { frame }: Distribution): number =>
  leastGain + leastGainPerEffect * (frame.stress?.effects.length ?? 0);

/** Lowest score first. */
export function candidatesAmong(all: readonly Fitted[]): Candidate[] {
  const estimated = someOrAll(
    all.flatMap((each) => {
      const { distribution } = each.found;
      return distribution && !each.fit.standIn ? { ...each, distribution } : [];
    }),
    ({ method }) => method.maximisesLikelihood === true,
  );
  const isAmong = (fits: readonly Fitted[], name?: string): boolean => fits.some(({ model }) => model.name === name);
  const general = someOrAll(
    estimated.filter(({ model }) => !isAmong(estimated, model.specialCaseOf)),
    ({ model }) => !(model.dependsOnUnit && isAmong(all, model.specialCaseOf)),
  );
  const hasAicc = ({ fit }: Fitted): boolean => typeof fit.aicc === "number";
  const plain = general.filter(isWeibull);
  const kept = plain.length > 0 && !plain.some(hasAicc) ? plain : someOrAll(general, hasAicc);
  const gainOf = ({ fit }: Fitted): number =>
    2 * ((fit.logLikelihood ?? -Infinity) - (plain.at(0)?.fit.logLikelihood ?? -Infinity));
  return kept
    .map((each) => ({
      ...each,
      score: each.fit.aicc ?? each.fit.aic ?? Infinity,
      convinces: !(gainOf(each) <= leastGainOf(each.model, each.distribution)),
    }))
    .sort((first, second) => first.score - second.score || 0);
}

export function preferredAmong(all: readonly Candidate[]): Candidate {
  const candidates = someOrAll(all, ({ convinces }) => convinces);
  const [best] = candidates;
  const plain = candidates.find(isWeibull);
  if (plain && !(best.score < plain.score - CLEARLY_BETTER)) return plain;
  return candidates
    .filter(({ score }) => score <= best.score + CLOSE)
    .reduce((simplest, each) => (each.fit.freeParameters < simplest.fit.freeParameters ? each : simplest), best);
}
