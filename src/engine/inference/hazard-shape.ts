// What the data show of the hazard's shape. A model proposes where the hazard turns; each stretch between turns is
// then tested on its own observations, so that a model's form cannot stand in for evidence.
import type { Distribution } from "../distribution";
import { failuresAcross, nearestInspection, sampleBetween } from "../empirical/age-range";
import { thinned } from "../empirical/plotting-points";
import type { Method } from "../methods/method";
import { mle } from "../methods/mle";
import type { HazardShape } from "../modelling/model";
import { exponential } from "../models/exponential";
import { weibull } from "../models/weibull";
import { chiSquareQuantile } from "../numeric/chi-square";
import { evenlySpaced } from "../numeric/line-search";
import type { Sample } from "../sample";
import { summarise } from "../summary";

/** Falling, not shown, or rising. */
export type Trend = -1 | 0 | 1;

/** A stretch of scaled ages over which a fitted hazard moves one way. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly trend: Trend;
}

const FEWEST_IN_STRETCH = 3;
/** Above this share of a stretch's failures in intervals across its ends, the stretch cannot be tested alone. */
const MOST_ACROSS = 0.1;
/** Where the Weibull's shape runs away, these show which way. */
const EXTREME_SHAPES = [0.05, 20];
/** Changes in the log hazard under this are rounding. */
const LEVEL = 1e-9;

/** χ²·(1 + 1.5/r), with r failures: a Bartlett-type allowance, since the plain cut-off is too low for few. */
export function smallSampleCutOff(level: number, failures: number, degrees = 1): number {
  return chiSquareQuantile(level, degrees) * (1 + 1.5 / Math.max(failures, 1));
}

/**
 * The failures of a plain sample that need as much allowance as these do with the effects of stresses fitted too. In a
 * normal regression with p coefficients, the mean of the statistic exceeds 1 by (p + ½)/r for a life, and by
 * (p²/2 + p + ⅓)/r for the shape.
 */
export function effectiveFailures({ failureCount, frame }: Sample, about: "life" | "shape"): number {
  const excess = (coefficients: number): number =>
    about === "life" ? coefficients + 1 / 2 : coefficients ** 2 / 2 + coefficients + 1 / 3;
  return (failureCount * excess(1)) / excess(1 + (frame.stress?.effects.length ?? 0));
}

function weibullFit(sample: Sample, method: Method, shape?: number): { shape: number; logLikelihood: number } {
  const { distribution, search } = method.estimate(weibull, sample, { fix: shape === undefined ? {} : { shape } });
  return { shape: distribution?.values().shape ?? NaN, logLikelihood: search?.height ?? -Infinity };
}

/** The log-likelihood of a hazard that ignores age. */
export const constantHazardFit = (sample: Sample, method = mle): number =>
  method.estimate(exponential, sample, { fix: {} }).search?.height ?? -Infinity;

/** The likelihood-ratio test of a Weibull's shape against 1. `method` maximises the sample's likelihood. */
export function trendOf(sample: Sample, level: number, method = mle): Trend {
  const free = weibullFit(sample, method);
  const fits =
    free.logLikelihood > -Infinity ? [free] : EXTREME_SHAPES.map((shape) => weibullFit(sample, method, shape));
  const best = fits.reduce((higher, fit) => (fit.logLikelihood > higher.logLikelihood ? fit : higher));
  const statistic = 2 * (best.logLikelihood - constantHazardFit(sample, method));
  if (!(statistic > smallSampleCutOff(level, effectiveFailures(sample, "shape")) && statistic < Infinity)) return 0;
  return best.shape > 1 ? 1 : -1;
}

/** Rising scaled ages that span the observed failures. */
function agesAmongFailures({ failures, intervals }: Sample): number[] {
  const seen = [failures, intervals.edges].flatMap((ages) => thinned(ages.size).map((index) => ages.time[index]));
  // Failures before the first inspection may have come at any age.
  const first = Math.min(...seen) / (intervals.size > 0 && intervals.start[0] < 0 ? 100 : 1);
  const even = evenlySpaced(Math.log(first), Math.log(Math.max(...seen)), 100).map(Math.exp);
  return [...seen, ...even.slice(1, -1)].sort((early, late) => early - late);
}

/** The fitted hazard's course. Only turns among the observed failures count; the ends reach to 0 and to infinity. */
export function stretchesOf(distribution: Distribution, sample: Sample): Stretch[] {
  const stretches: Stretch[] = [];
  const [first, ...later] = agesAmongFailures(sample);
  const heightAt = (age: number): number => distribution.logHazard(age * sample.frame.reference);
  let [from, trend, extreme, height] = [0, 0 as Trend, first, heightAt(first)];
  for (const age of later) {
    const rise = heightAt(age) - height;
    if (!(Math.abs(rise) > LEVEL)) continue;
    const heading = rise > 0 ? 1 : -1;
    if (heading === -trend) {
      stretches.push({ from, to: extreme, trend });
      from = extreme;
    }
    [trend, extreme, height] = [heading, age, heightAt(age)];
  }
  return [...stretches, { from, to: Infinity, trend }];
}

/** The observations of a stretch, unless they are too few, or inspections leave it unknown which are its own. */
function observationsOf({ from, to }: Stretch, whole: Sample): Sample | undefined {
  const sample = summarise(whole);
  const cut = (age: number): number =>
    age > 0 && age < Infinity && failuresAcross(sample, age) > 0 ? nearestInspection(sample, age) : age;
  const [start, end] = [cut(from), cut(to)];
  if (!(start < end)) return undefined;
  const part = sampleBetween(sample, start, end);
  const across = failuresAcross(sample, start) + failuresAcross(sample, end);
  return part.failureCount >= FEWEST_IN_STRETCH && across <= MOST_ACROSS * part.failureCount ? part : undefined;
}

/** The shape that the confirmed stretches make, if they make a turn. */
export function confirmedTurn(stretches: readonly Stretch[], sample: Sample, level: number): HazardShape | undefined {
  if (stretches.length < 2) return undefined;
  const trends = stretches
    .filter((stretch) => {
      const part = observationsOf(stretch, sample);
      return part !== undefined && trendOf(part, level) === stretch.trend;
    })
    .map(({ trend }) => trend)
    .filter((trend, index, all) => trend !== all[index - 1]);
  if (trends.length < 2) return undefined;
  if (trends.length > 2) return "wavy";
  return trends[0] < 0 ? "bathtub" : "hump";
}

/** The share of the failures at ages where the fitted hazard moves against a trend. */
export function shareAgainst(trend: Trend, stretches: readonly Stretch[], whole: Sample): number {
  const sample = summarise(whole);
  const contrary = stretches.filter((stretch) => stretch.trend === -trend);
  const failures = contrary.reduce((sum, { from, to }) => sum + sampleBetween(sample, from, to).failureCount, 0);
  return failures / sample.failureCount;
}
