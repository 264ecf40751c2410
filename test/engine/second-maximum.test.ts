// Any parameters whose published likelihood is within the cut-off are a witness: an interval must hold their answer.
import { expect, test } from "vitest";
import { replacementAge } from "../../src/engine/answers/measures";
import { likelihoodIntervals } from "../../src/engine/inference/intervals";
import { Profile } from "../../src/engine/inference/profile";
import { published, publishedLogLikelihood } from "./published";
import { failures, fit, uniforms } from "./support";

/** By the trapezium rule, up to four times the oldest age. Infinite if no age saves 0.1%. */
function bestAge(values, costRatio, oldest) {
  const step = oldest / 250;
  let [lived, before, least, best] = [0, 1, Infinity, Infinity];
  for (let age = step; age < 4 * oldest; age += step) {
    const reliability = Math.exp(-published["sarhan-zaindin"].cumulative(age, values));
    lived += (step * (before + reliability)) / 2;
    before = reliability;
    const cost = (reliability + costRatio * (1 - reliability)) / lived;
    if (cost < least) [least, best] = [cost, age];
  }
  return before < 1e-6 && least < (0.999 * costRatio) / lived ? best : Infinity;
}

test("an interval reaches a replacement age that pays only in a far corner of the likelihood set", () => {
  const rows = failures([4.08, 6.06, 8.56, 48.7, 126, 145]);
  const { distribution, search, logLikelihood } = fit("sarhan-zaindin", rows);
  const [lower] = likelihoodIntervals(distribution, new Profile(search), 0.95).bounds(replacementAge(5));
  const uniform = uniforms(1);
  let earliest = Infinity;
  for (let trial = 0; trial < 4000; trial++) {
    const gamma = 1 + 3 * uniform();
    const values = { alpha: 0.03 * uniform(), beta: (4 * uniform()) / 145 ** gamma, gamma };
    const isWitness = publishedLogLikelihood("sarhan-zaindin", values, rows) > logLikelihood - 3.8415 / 2;
    if (isWitness) earliest = Math.min(earliest, bestAge(values, 5, 145));
  }
  expect(earliest).toBeLessThan(Infinity);
  expect(lower).toBeLessThanOrEqual(earliest);
});
