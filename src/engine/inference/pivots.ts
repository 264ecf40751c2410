// Where ln t = location + spread·score, the maximum-likelihood estimates from complete or type II data are
// location + spread·m and spread·s, and the law of (m, s) depends only on the numbers of units and failures.
// So the age with a true score w has the fitted score (w − m)/s, whatever the parameters are.
import type { Distribution } from "../distribution";
import type { ScoreLaw } from "../modelling/model";
import { normalCumulativeHazard, normalScoreAt } from "../numeric/special";
import type { Range } from "./likelihood-set";

/** Each gives the central range that has the probability `level`. */
export interface Pivots {
  /** Of s, the fitted spread over the true one. */
  spreadRatio(level: number): Range;
  /** Of (w − m)/s. */
  fittedScore(trueScore: number, level: number): Range;
  /** The true scores whose range holds a fitted score u. As (w − m)/s ≤ u just when w ≤ m + s·u, it is that of m + s·u. */
  trueScore(fittedScore: number, level: number): Range;
}

interface ScoreScale {
  scoreAt(cumulativeHazard: number): number;
  logCumulativeHazard(score: number): number;
}

export const SCORE_SCALES: Record<ScoreLaw, ScoreScale> = {
  "extreme-value": { scoreAt: Math.log, logCumulativeHazard: (score) => score },
  normal: { scoreAt: normalScoreAt, logCumulativeHazard: (score) => Math.log(normalCumulativeHazard(score)) },
};

export function locationAndSpread(distribution: Distribution, law: ScoreLaw): { location: number; spread: number } {
  const logTimeAt = (score: number): number =>
    distribution.logTimeAt(Math.exp(SCORE_SCALES[law].logCumulativeHazard(score)));
  const location = logTimeAt(0);
  return { location, spread: logTimeAt(1) - location };
}

export function betweenTails(level: number, quantile: (probability: number) => number): Range {
  return [quantile((1 - level) / 2), quantile((1 + level) / 2)];
}

/** Keeps the latest few results. */
export function recentResults<Result>(most: number): (key: readonly unknown[], compute: () => Result) => Result {
  const known = new Map<string, Result>();
  return (key, compute) => {
    const name = key.join();
    const result = known.get(name) ?? compute();
    known.set(name, result);
    if (known.size > most) known.delete([...known.keys()][0]);
    return result;
  };
}

/** A study asks for the same ranges in every run. */
export function remembering(pivots: Pivots): Pivots {
  const recall = recentResults<Range>(32);
  return {
    ...pivots,
    spreadRatio: (level) => recall([level], () => pivots.spreadRatio(level)),
    fittedScore: (score, level) => recall([score, level], () => pivots.fittedScore(score, level)),
  };
}
