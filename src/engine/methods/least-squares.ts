// lse, wlse and cvm: Σ weight·(F(t) − position)² over the failures.
import digamma from "@stdlib/math-base-special-digamma";
import { adjustedRanks, positionOf, type Positions } from "../empirical/ranks";
import { JET_LENGTH } from "../numeric/jet";
import { quickFailed } from "../numeric/quick";
import type { Sample } from "../sample";
import { minimiseDistance, type Distance, type Weights } from "./distance";
import type { Method } from "./method";
import { bends, block, CERTAIN_FAILURE, slopes } from "./sums";

/** The weights are each age's total weight, and that times its mean position. */
function score([total, moment]: Weights, from: number, to: number): number {
  let sum = 0;
  for (let index = from, slot = 0; index < to; index++, slot++) {
    const cumulative = block[slot * JET_LENGTH];
    const failed = cumulative < CERTAIN_FAILURE ? quickFailed(cumulative) : 1;
    const surviving = 1 - failed;
    const pull = total[index] * failed - moment[index];
    sum -= (pull * pull) / total[index];
    slopes[slot] = -2 * pull * surviving;
    bends[slot] = -2 * surviving * (total[index] * surviving - pull);
  }
  return sum;
}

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
