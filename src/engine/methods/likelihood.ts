import type { Distribution } from "../distribution";
import { compileSum } from "../expression/compile";
import { perModel, type Curves } from "../modelling/curves";
import { addScaled, clear, constant, type Jet, type Point } from "../numeric/jet";
import { totalOf, type Frame, type Sample } from "../sample";
import type { Objective } from "../search/objective";
import { summarise } from "../summary";
import { guessFrom } from "./guess";
import { intervalTerms } from "./interval-terms";

/**
 * With entry ages the likelihood can rise for ever as H grows and flattens, until the differences in H are only
 * rounding. These limit the cumulative hazard before entry, per failure: for a maximum, and for any value at all.
 */
const REMOTE = 1e6;
const LOST_IN_ROUNDING = 1e9;

export const isLostInRounding = (beforeEntry: number, failures: number): boolean =>
  beforeEntry > LOST_IN_ROUNDING * Math.max(failures, 1);

const sumOfCumulativeHazards = perModel((curves) => compileSum([curves.cumulativeHazard], curves.variables));

/** Where the level has a closed form, ln h and H are summed apart. Elsewhere ln f is less work than the two. */
const sumOverFailures = perModel((curves) =>
  compileSum(curves.proportional ? [curves.logHazard, curves.cumulativeHazard] : [curves.logDensity], curves.variables),
);

/** The log-likelihood of a sample, in the user's unit of time. */
export function likelihood(curves: Curves, sample: Sample, frame: Frame = sample.frame): Objective {
  const { failures, suspensions, entries, intervals } = sample;
  const exactCount = totalOf(failures);
  const changeOfUnit = -exactCount * frame.logReference;
  const atLeastOne = Math.max(sample.failureCount, 1);
  const addFailures = failures.size > 0 ? sumOverFailures(curves) : undefined;
  const addSurvivals = suspensions.size + entries.size > 0 ? sumOfCumulativeHazards(curves) : undefined;
  const addIntervals = intervals.size > 0 ? intervalTerms(curves, intervals, frame) : undefined;
  const exposure = constant(curves.dimensions);
  let beforeEntry = 0;

  /** The exact terms come to `jet` less `exposure`. */
  const sumExact = (point: Point, jet: Jet): void => {
    clear(jet);
    clear(exposure);
    if (entries.size > 0) addSurvivals?.(point, frame, entries, -1, exposure);
    beforeEntry = -exposure[0];
    if (suspensions.size > 0) addSurvivals?.(point, frame, suspensions, 1, exposure);
    addFailures?.(point, frame, failures, 1, jet, exposure);
    jet[0] += changeOfUnit;
  };

  const evaluate = (point: Point, jet: Jet): void => {
    sumExact(point, jet);
    addScaled(jet, -1, exposure);
    addIntervals?.(point, jet);
    if (isLostInRounding(beforeEntry, atLeastOne)) jet[0] = -Infinity;
  };

  const evaluateAtBestLevel = (point: Point, jet: Jet): void => {
    point[0] = 0;
    sumExact(point, jet);
    const factor = exactCount / exposure[0];
    point[0] = Math.log(factor);
    jet[0] += exactCount * point[0];
    addScaled(jet, -factor, exposure);
    if (isLostInRounding(factor * beforeEntry, atLeastOne)) jet[0] = -Infinity;
  };

  const isRemote = (point: Point): boolean => {
    sumExact(point, constant(point.length));
    return beforeEntry > REMOTE * atLeastOne;
  };

  const closedForm = curves.proportional && intervals.size === 0 && exactCount > 0;
  return {
    evaluate,
    evaluateAtBestLevel: closedForm ? evaluateAtBestLevel : undefined,
    guess: guessFrom(summarise(sample), !closedForm),
    isRemote: entries.size > 0 ? isRemote : undefined,
  };
}

/** The log-likelihood, with that of the sample's summary to scan on. */
export function scannableLikelihood(curves: Curves, sample: Sample): Objective {
  const summary = summarise(sample);
  const whole = likelihood(curves, sample);
  return summary === sample ? whole : { ...whole, rough: likelihood(curves, summary) };
}

/** The distribution must share the sample's reference age. */
export function logLikelihoodOf({ model, frame, point }: Distribution, sample: Sample): number {
  const jet = constant(point.length);
  likelihood(model.curves, sample, frame).evaluate(point, jet);
  return Number.isNaN(jet[0]) ? -Infinity : jet[0];
}
