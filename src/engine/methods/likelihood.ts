import type { Distribution } from "../distribution";
import type { Curves, Guess } from "../models/model";
import { addScaled, clear, constant, JET_LENGTH, type Jet, type Point } from "../numeric/jet";
import { endOf, startOf, totalOf, type Frame, type Intervals, type Sample } from "../sample";
import type { Objective } from "../search/objective";
import { summarise } from "../summary";
import { addComposed, addCurve, bends, BLOCK, block, slopes } from "./sums";

/** Past this cumulative hazard nothing survives, as far as a double can tell. */
export const CERTAIN_FAILURE = 700;

/**
 * With entry ages the likelihood can rise for ever as H grows and flattens, until the differences in H are only
 * rounding. These limit the cumulative hazard before entry, per failure: for a maximum, and for any value at all.
 */
const REMOTE = 1e6;
const LOST_IN_ROUNDING = 1e9;

let edgeJets = new Float64Array(BLOCK * JET_LENGTH);
const exposure = constant();

/** Adds −H(start) + ln(1 − exp(H(start) − H(end))) for each failure in an interval. */
function addIntervals(total: Jet, curves: Curves, point: Point, intervals: Intervals, frame: Frame): void {
  const { size, edges, start, end, count } = intervals;
  if (edgeJets.length < edges.size * JET_LENGTH) edgeJets = new Float64Array(edges.size * JET_LENGTH);
  const jets = edgeJets;
  curves.cumulativeHazard(point, edges, 0, edges.size, jets, frame);
  for (let from = 0; from < size; from += BLOCK) {
    const length = Math.min(BLOCK, size - from);
    for (let index = 0, at = 0; index < length; index++, at += JET_LENGTH) {
      const weight = count[from + index];
      const lower = start[from + index] * JET_LENGTH;
      const upper = end[from + index] * JET_LENGTH;
      for (let slot = 0; slot < JET_LENGTH; slot++) {
        const before = lower < 0 ? 0 : jets[lower + slot];
        total[slot] -= weight * before;
        block[at + slot] = jets[upper + slot] - before;
      }
      const rise = block[at];
      const failing = rise > CERTAIN_FAILURE ? 1 : -Math.expm1(-rise);
      const odds = (1 - failing) / failing;
      total[0] += weight * Math.log(failing);
      slopes[index] = weight * odds;
      bends[index] = (-weight * odds) / failing;
    }
    addComposed(total, length);
  }
}

/** A Weibull slope from the spread of the failures' log ages, and the level that makes the failures expected. */
function guessFrom({ failures, suspensions, intervals, failureCount }: Sample, needsLevel: boolean): Guess {
  let [weight, first, second] = [0, 0, 0];
  for (let index = 0; index < failures.size + intervals.size; index++) {
    const row = index - failures.size;
    const count = row < 0 ? failures.count[index] : intervals.count[row];
    const logAge = row < 0 ? failures.logTime[index] : Math.log((startOf(intervals, row) + endOf(intervals, row)) / 2);
    weight += count;
    first += count * logAge;
    second += count * logAge * logAge;
  }
  const mean = first / weight;
  const spread = Math.sqrt(Math.max(second / weight - mean * mean, 0));
  // Survivors far beyond the failures mean a shallow slope, however close together the failures are.
  const slope = Math.min(Math.PI / Math.sqrt(6) / spread, 5 / Math.abs(mean));

  const levelAt = (power: number): number => {
    let exposed = 0;
    for (const ages of [failures, suspensions]) {
      for (let index = 0; index < ages.size; index++)
        exposed += ages.count[index] * Math.exp(power * ages.logTime[index]);
    }
    for (let index = 0; index < intervals.size; index++) {
      exposed +=
        (intervals.count[index] *
          (startOf(intervals, index) ** power + Math.min(endOf(intervals, index), 1) ** power)) /
        2;
    }
    return Math.log(Math.max(failureCount, 1) / exposed);
  };
  return { slope: Number.isFinite(slope) ? slope : 1, levelAt: needsLevel ? levelAt : () => 0 };
}

/** The log-likelihood of a sample, in the user's unit of time. */
export function likelihood(curves: Curves, sample: Sample, frame: Frame = sample.frame): Objective {
  const { failures, suspensions, entries, intervals } = sample;
  const exactCount = totalOf(failures);
  const changeOfUnit = -exactCount * frame.logReference;
  const atLeastOne = Math.max(sample.failureCount, 1);
  let beforeEntry = 0;

  /** Leaves the failures' log hazards in `jet`, and the cumulative hazard that all units lived through in `exposure`. */
  const sumExact = (point: Point, jet: Jet): void => {
    clear(jet);
    clear(exposure);
    addCurve(jet, 1, curves.logHazard, point, failures, frame);
    addCurve(exposure, -1, curves.cumulativeHazard, point, entries, frame);
    beforeEntry = -exposure[0];
    addCurve(exposure, 1, curves.cumulativeHazard, point, failures, frame);
    addCurve(exposure, 1, curves.cumulativeHazard, point, suspensions, frame);
    jet[0] += changeOfUnit;
  };

  const evaluate = (point: Point, jet: Jet): void => {
    sumExact(point, jet);
    addScaled(jet, -1, exposure);
    if (intervals.size > 0) addIntervals(jet, curves, point, intervals, frame);
    if (beforeEntry > LOST_IN_ROUNDING * atLeastOne) jet[0] = -Infinity;
  };

  const evaluateAtBestLevel = (point: Point, jet: Jet): void => {
    point[0] = 0;
    sumExact(point, jet);
    const factor = exactCount / exposure[0];
    point[0] = Math.log(factor);
    jet[0] += exactCount * point[0];
    addScaled(jet, -factor, exposure);
    if (factor * beforeEntry > LOST_IN_ROUNDING * atLeastOne) jet[0] = -Infinity;
  };

  const isRemote = (point: Point): boolean => {
    sumExact(point, constant());
    return beforeEntry > REMOTE * atLeastOne;
  };

  const closedForm = curves.proportional && intervals.size === 0 && exactCount > 0;
  return {
    evaluate,
    evaluateAtBestLevel: closedForm ? evaluateAtBestLevel : undefined,
    guess: guessFrom(sample, !closedForm),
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
  const jet = constant();
  likelihood(model.curves, sample, frame).evaluate(point, jet);
  return Number.isNaN(jet[0]) ? -Infinity : jet[0];
}
