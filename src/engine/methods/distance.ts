// What the minimum-distance methods share: an objective that is a sum, over the distinct failure ages, of a function
// of the cumulative hazard there.
import { adjustedRanks } from "../empirical/ranks";
import { expressionOf } from "../expression/build";
import { compileSum, type SumKernel } from "../expression/compile";
import { column } from "../expression/expression";
import { perModel, type Curves } from "../modelling/curves";
import type { Model } from "../modelling/model";
import type { Guess } from "../modelling/search-plan";
import { clear, type Jet, type Point } from "../numeric/jet";
import { Regression } from "../numeric/regression";
import { countedAges, type CountedAges, type Sample } from "../sample";
import type { Objective } from "../search/objective";
import { isLarge, runsOf } from "../summary";
import type { Estimate, Settings } from "./method";
import { optimise } from "./optimise";

/** Two weights for each age, both of which add up when ages are merged. */
export type Weights = readonly [Float64Array, Float64Array];

export interface Distance {
  readonly weights: Weights;
  readonly score: (curves: Curves) => SumKernel;
}

/** Each age adds its first weight times this formula, in H and the `ratio` of its second weight to the first. Higher is better. */
export function scoreOf(formula: string): Distance["score"] {
  const ratio = expressionOf("second/first", { first: column("count"), second: column("secondWeight") });
  return perModel(({ cumulativeHazard, variables }) =>
    compileSum([expressionOf(formula, { H: cumulativeHazard, ratio })], variables),
  );
}

/** A fit that misses a plotting position by this much may be one of several local optima. */
const POOR_FIT = 0.11;
/** Stretches of the failures, as shares of them, that a rival optimum might follow while it ignores the rest. */
const STRETCHES = [
  [0, 0.5],
  [0.25, 0.75],
  [0.5, 1],
  [0, 0.75],
  [0.25, 1],
  [0, 1],
];

function merged(ages: CountedAges, weights: Weights): { ages: CountedAges; weights: Weights } {
  const starts = runsOf(ages, 100);
  const total = (valueAt: (index: number) => number): Float64Array =>
    Float64Array.from(starts.slice(1), (to, run) => {
      let sum = 0;
      for (let index = starts[run]; index < to; index++) sum += valueAt(index);
      return sum;
    });
  const count = total((index) => ages.count[index]);
  const time = total((index) => ages.count[index] * ages.time[index]).map((sum, run) => sum / count[run]);
  return {
    ages: countedAges(time, count),
    weights: [total((index) => weights[0][index]), total((index) => weights[1][index])],
  };
}

/** The mid-rank of each distinct failure age, as a share of the units. */
function sharesFailed(sample: Sample): Float64Array {
  const { first, step } = adjustedRanks(sample);
  const { count } = sample.failures;
  for (let index = 0; index < first.length; index++) {
    first[index] = (first[index] + (step[index] * (count[index] - 1)) / 2) / (sample.units + 1);
  }
  return first;
}

/** A line on Weibull paper. `byEffect` weighs each point by how much it moves F, as a distance does. */
function lineThrough(
  { logTime, count }: CountedAges,
  shares: Float64Array,
  from: number,
  to: number,
  byEffect: boolean,
): Guess {
  const line = new Regression();
  const stride = Math.max(1, Math.floor((to - from) / 16));
  for (let index = from + (stride >> 1); index < to; index += stride) {
    const cumulative = -Math.log1p(-shares[index]);
    const effect = byEffect ? (1 - shares[index]) * cumulative : 1;
    line.add(logTime[index], Math.log(cumulative), count[index] * effect * effect);
  }
  return { slope: line.slope > 0 && line.slope < Infinity ? line.slope : 1, levelAt: (slope) => line.intercept(slope) };
}

function objectiveOver(model: Model, sample: Sample, ages: CountedAges, distance: Distance, guess: Guess): Objective {
  const [count, secondWeight] = distance.weights;
  const rows = { size: ages.size, time: ages.time, logTime: ages.logTime, count, secondWeight };
  const addScores = distance.score(model.curves);
  const evaluate = (point: Point, jet: Jet): void => {
    clear(jet);
    addScores(point, sample.frame, rows, 1, jet);
  };
  return { evaluate, guess };
}

function fitsPoorly({ distribution }: Estimate, { failures, frame }: Sample, shares: Float64Array): boolean {
  if (!distribution) return true;
  const stride = Math.max(1, Math.floor(failures.size / 12));
  for (let index = stride >> 1; index < failures.size; index += stride) {
    const miss = Math.abs(distribution.failed(failures.time[index] * frame.reference) - shares[index]);
    if (miss > POOR_FIT * shares[failures.size - 1]) return true;
  }
  return false;
}

export function minimiseDistance(model: Model, sample: Sample, settings: Settings, distance: Distance): Estimate {
  const { failures, frame } = sample;
  const shares = sharesFailed(sample);
  const guess = lineThrough(failures, shares, 0, failures.size, true);
  let objective = objectiveOver(model, sample, failures, distance, guess);
  if (isLarge(failures.size)) {
    const { ages, weights } = merged(failures, distance.weights);
    objective = { ...objective, rough: objectiveOver(model, sample, ages, { ...distance, weights }, guess) };
  }
  const estimate = optimise(model, sample, settings, objective);
  if (model.search.strategy === "starts" || !fitsPoorly(estimate, sample, shares)) return estimate;

  const starts = STRETCHES.map(([from, to]) => {
    const other = lineThrough(failures, shares, Math.floor(from * failures.size), Math.ceil(to * failures.size), false);
    return model.search.start(other, frame);
  });
  return optimise(model, sample, settings, objective, starts);
}
