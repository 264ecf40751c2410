// lse, wlse and cvm: Σ weight·(F(t) − position)² over the failures.
import digamma from "@stdlib/math-base-special-digamma";
import { adjustedRanks, positionOf, type Positions } from "../empirical/ranks";
import type { Sample } from "../sample";
import { minimiseDistance, scoreOf, type Distance } from "./distance";
import type { Method } from "./method";

/** The weights are each age's total weight, and that times its mean position. */
const score = scoreOf("-(ifAbove(H, 700, 1, -expm1(-H)) - ratio)^2");

/** Σ 1/(first + k·step) over `count` terms, without a loop over ties that may number millions. */
function reciprocalSum(first: number, step: number, count: number): number {
  return count === 1 ? 1 / first : (digamma(first / step + count) - digamma(first / step)) / step;
}

function squares(sample: Sample, positions: Positions, weighted: boolean): Distance {
  const { failures, units, failureCount } = sample;
  const { first: total, step: moment } = adjustedRanks(sample);
  let size = 0;
  for (let index = 0; index < failures.size; index++) {
    const first = total[index];
    const step = moment[index];
    const count = failures.count[index];
    const last = first + step * (count - 1);
    let weight = count;
    let meanRank = (first + last) / 2;
    if (weighted) {
      // 1/(i(n + 1 − i)) is 1/i + 1/(n + 1 − i), up to a factor that does not move the minimum.
      const fromAbove = reciprocalSum(units + 1 - last, step, count);
      weight = reciprocalSum(first, step, count) + fromAbove;
      meanRank = ((units + 1) * fromAbove) / weight;
    }
    const position = positionOf(meanRank, units, positions);
    total[index] = weight;
    moment[index] = weight * position;
    size += weight * position * position;
  }
  // Under heavy censoring the positions are tiny, and the search's tolerances need a sum of ordinary size.
  for (let index = 0; index < failures.size; index++) {
    total[index] *= failureCount / size;
    moment[index] *= failureCount / size;
  }
  return { weights: [total, moment], score };
}

export const lse: Method = {
  name: "lse",
  title: "Least squares",
  takes: ["suspensions"],
  holds: true,
  estimate: (model, sample, settings) =>
    minimiseDistance(model, sample, settings, squares(sample, settings.positions ?? "benard", false)),
};

export const wlse: Method = {
  name: "wlse",
  title: "Weighted least squares",
  takes: ["suspensions"],
  holds: true,
  estimate: (model, sample, settings) =>
    minimiseDistance(model, sample, settings, squares(sample, settings.positions ?? "benard", true)),
};

export const cvm: Method = {
  name: "cvm",
  title: "Minimum Cramér–von Mises distance",
  takes: [],
  holds: true,
  estimate: (model, sample, settings) => minimiseDistance(model, sample, settings, squares(sample, "hazen", false)),
};
