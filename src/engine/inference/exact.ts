// Intervals from pivots, which hold their level at any sample size.
import type { Measure } from "../answers/measures";
import { Distribution, uncarry, type Values } from "../distribution";
import { models } from "../models";
import type { LogLocationScale, Model } from "../modelling/model";
import { chiSquareQuantile } from "../numeric/chi-square";
import type { Sample } from "../sample";
import { likelihoodIntervals, published, type IntervalEstimator } from "./intervals";
import type { Range } from "./likelihood-set";
import { normalPivots } from "./normal-pivots";
import { betweenTails, locationAndSpread, recentResults, remembering, SCORE_SCALES, type Pivots } from "./pivots";
import type { Profile } from "./profile";
import { drawsFor, MOST_SIMULATED_FAILURES, simulatedPivots, type StoppedTest } from "./simulated-pivots";

export interface ExactSettings {
  readonly fix: Values;
  readonly level: number;
  readonly seed: number;
}

/** Why there are no exact intervals, and the setting that is to blame. */
export interface ExactObstacle {
  readonly cause: "model" | "fix" | "censoring" | "size" | "level";
  readonly reason: string;
}

const LEAST_DRAWS_IN_A_TAIL = 20;

/** With a known spread and extreme-value scores, a power of age is exponential. */
function isExponential({ law, spread }: LogLocationScale, fix: Values): boolean {
  return law === "extreme-value" && (!spread || spread.name in fix);
}

function isCompleteNormal({ law }: LogLocationScale, { units, failureCount }: StoppedTest): boolean {
  return law === "normal" && units === failureCount;
}

/** For a test that is known to be complete or of type II. */
export function obstacleInDesign(
  model: Model,
  test: StoppedTest,
  { fix, level }: ExactSettings,
): ExactObstacle | undefined {
  const form = model.logLocationScale;
  if (!form) {
    const able = models.filter(({ logLocationScale }) => logLocationScale).map(({ name }) => name);
    return { cause: "model", reason: `Exact intervals exist for ${able.join(", ")}, and not for ${model.name}` };
  }
  if (isExponential(form, fix)) return undefined;
  const held = model.parameters.find(({ name }) => name in fix);
  if (held) return { cause: "fix", reason: `Exact intervals for ${model.name} cannot hold ${held.name} with fix` };
  if (isCompleteNormal(form, test)) return undefined;
  if (test.failureCount > MOST_SIMULATED_FAILURES) {
    const reason = `Exact intervals are simulated for at most ${MOST_SIMULATED_FAILURES} failures, past which likelihood intervals are as accurate`;
    return { cause: "size", reason };
  }
  if ((drawsFor(test) * (1 - level)) / 2 < LEAST_DRAWS_IN_A_TAIL) {
    return { cause: "level", reason: "The simulation behind exact intervals is too short for so high a level" };
  }
  return undefined;
}

function departureFromTypeTwo({ failures, suspensions, entries, intervals }: Sample): string | undefined {
  if (entries.size > 0) return "entry ages";
  if (intervals.size > 0) return "failures in intervals";
  if (failures.size === 0) return "no failures";
  const stopsAtFailure = suspensions.size === 1 && suspensions.time[0] === failures.time[failures.size - 1];
  return suspensions.size === 0 || stopsAtFailure ? undefined : "suspensions at other ages";
}

export function exactObstacle(model: Model, sample: Sample, settings: ExactSettings): ExactObstacle | undefined {
  const departure = model.logLocationScale && departureFromTypeTwo(sample);
  if (!departure) return obstacleInDesign(model, sample, settings);
  const reason = `Exact intervals need complete data or a test stopped at its last failure (type II), and these data have ${departure}`;
  return { cause: "censoring", reason };
}

const recallPivots = recentResults<Pivots>(8);

function pivotsFor(form: LogLocationScale, test: StoppedTest, seed: number): Pivots {
  return recallPivots([form.law, test.units, test.failureCount, seed], () =>
    remembering(isCompleteNormal(form, test) ? normalPivots(test.units) : simulatedPivots(form.law, test, seed)),
  );
}

/** Carried bounds, for a measure that has a pivot. */
type BoundsOf = (measure: Measure) => Range | undefined;

const mapped = ([lower, upper]: Range, convert: (bound: number) => number): Range => [convert(lower), convert(upper)];

/** With r failures, 2r times the true hazard over the fitted one is χ² with 2r degrees. Every measure is monotone in it. */
function byChiSquare(estimate: Distribution, form: LogLocationScale, failureCount: number, level: number): BoundsOf {
  const { model, frame } = estimate;
  const { spread } = locationAndSpread(estimate, form.law);
  const slot = model.parameters.findIndex(({ name }) => name === form.location.name);
  const degrees = 2 * failureCount;
  const [first, second] = betweenTails(level, (tail) => chiSquareQuantile(tail, degrees) / degrees).map((factor) => {
    const carried = estimate.carried()[slot] - form.location.sign * spread * Math.log(factor);
    const values = { ...estimate.values(), [form.location.name]: uncarry(model.parameters[slot], carried) };
    return Distribution.inFrame(model, values, frame);
  });
  return ({ value }) => [value(first), value(second)];
}

function byPivots(estimate: Distribution, form: LogLocationScale, pivots: Pivots, level: number): BoundsOf {
  const { scoreAt, logCumulativeHazard } = SCORE_SCALES[form.law];
  const { location, spread } = locationAndSpread(estimate, form.law);
  const logLife = (score: number): Range =>
    mapped(pivots.fittedScore(score, level), (fitted) => location + spread * fitted);
  return ({ parameter, lifeAtCumulativeHazard, shareAtAge }) => {
    if (lifeAtCumulativeHazard !== undefined) return logLife(scoreAt(lifeAtCumulativeHazard));
    if (shareAtAge === 0) return [-Infinity, -Infinity];
    if (shareAtAge !== undefined) {
      return mapped(pivots.trueScore((Math.log(shareAtAge) - location) / spread, level), logCumulativeHazard);
    }
    if (parameter?.name === form.location.name) return mapped(logLife(0), (bound) => form.location.sign * bound);
    if (!form.spread || parameter?.name !== form.spread.name) return undefined;
    const { sign } = form.spread;
    return mapped(pivots.spreadRatio(level), (ratio) => sign * Math.log(spread / ratio));
  };
}

/** For a maximum-likelihood estimate with no `exactObstacle`. A measure with no pivot gets its likelihood interval. */
export function exactIntervals(
  estimate: Distribution,
  profile: Profile,
  test: StoppedTest,
  { fix, level, seed }: ExactSettings,
): IntervalEstimator {
  const { model } = estimate;
  const form = model.logLocationScale;
  if (!form) throw new Error(`${model.name} has no exact intervals.`);
  const coversAll = isExponential(form, fix);
  const boundsOf = coversAll
    ? byChiSquare(estimate, form, test.failureCount, level)
    : byPivots(estimate, form, pivotsFor(form, test, seed), level);
  let likelihood: IntervalEstimator | undefined;
  const fallback = (): IntervalEstimator => (likelihood ??= likelihoodIntervals(estimate, profile, level));
  return {
    kind: "exact",
    fallsBack: ({ parameter, lifeAtCumulativeHazard, shareAtAge }) =>
      !coversAll && (parameter ?? lifeAtCumulativeHazard ?? shareAtAge) === undefined,
    covariance: (first, second) => fallback().covariance(first, second),
    bounds(measure, drawn) {
      const carried = boundsOf(measure);
      return carried ? published(measure, carried) : fallback().bounds(measure, drawn);
    },
  };
}
