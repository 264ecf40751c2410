import { expect, test } from "vitest";
import { models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { kaplanMeier } from "../../src/engine/empirical/kaplan-meier";
import { totalTimeOnTest } from "../../src/engine/empirical/total-time";
import { kolmogorovTail } from "../../src/engine/goodness/kolmogorov";
import { goodnessOf } from "../../src/engine/goodness/statistics";
import kstwo from "./fixtures/scipy-kstwo.json"; // n, D and scipy.stats.kstwo.sf(D, n).
import { censor, draw, failure, failures, interval, paper, sampleOf, suspension } from "./support";

const unitRate = Distribution.of(named(models, "exponential"), { rate: 1 });

test.each(kstwo)("the tail at n = %d and distance %d is SciPy's kstwo.sf", (size, distance, tail) => {
  // Above 140 SciPy itself approximates, to five digits.
  expect(Math.abs(kolmogorovTail(distance, size) / tail - 1)).toBeLessThan(size <= 140 ? 1e-9 : 1e-5);
});

test("complete data with ties give the textbook sums", () => {
  const times = [0.2, 0.5, 0.5, 0.5, 1.1, 3];
  const shares = times.map((time) => 1 - Math.exp(-time));
  const sum = (term) => shares.reduce((total, share, index) => total + term(share, index), 0);
  const { ks, ad, cvm, msd } = goodnessOf(unitRate, sampleOf(failures(times)));
  expect(ks).toBeCloseTo(4 / 6 - shares[1], 12);
  expect(cvm).toBeCloseTo(1 / 72 + sum((share, index) => (share - (2 * index + 1) / 12) ** 2), 12);
  expect(ad).toBeCloseTo(-6 - sum((share, index) => (2 * index + 1) * (Math.log(share) - times[5 - index])) / 6, 12);
  expect(msd).toBeCloseTo(sum((share, index) => (share - [1, 4, 4, 4, 5, 6][index] / 6) ** 2) / 6, 12);
});

test.each([0, 2])("censored data are compared over the ages watched, from %d", (entry) => {
  const rows = [failure(entry + Math.log(2)), suspension(entry + Math.log(10), 3)].map((row) => ({ ...row, entry }));
  const { ks, cvm } = goodnessOf(unitRate, sampleOf(rows));
  expect(ks).toBeCloseTo(0.9 - 0.25, 12);
  expect(cvm).toBeCloseTo((4 * (0.5 ** 3 + 0.65 ** 3 - 0.25 ** 3)) / 3, 12);
});

test("intervals are judged at the ages where the share failed is known", () => {
  // Half have failed by 1 and all by 2, against 1 − exp(−1) and 1 − exp(−2).
  expect(goodnessOf(unitRate, sampleOf([failure(1), interval(1, 2)])).ks).toBeCloseTo(Math.exp(-2), 12);
});

test("Kaplan–Meier counts a tied suspension at risk, and a tied entry not", () => {
  const rows = [failure(1), suspension(1), failure(2), failure(4), { ...failure(3, 2), entry: 2 }];
  const alive = [3 / 4, 3 / 8, 1 / 8, 0];
  expect([...kaplanMeier(sampleOf(rows)).failed]).toEqual(alive.map((share) => expect.closeTo(1 - share, 12)));
});

test("the total time on test counts the time of suspended units", () => {
  const { points, suggests } = totalTimeOnTest(sampleOf([failure(1), suspension(2), failure(4), suspension(9)]));
  expect(points.flat()).toEqual([0, 0, 0.5, 4 / 11, 1, 1].map((value) => expect.closeTo(value, 12)));
  expect(suggests).toBeUndefined();
});

test.each([
  ["bathtub", paper("aarset")],
  ["increasing", draw("weibull", { shape: 2, scale: 1 }, 300, 1)],
  ["decreasing", draw("weibull", { shape: 0.6, scale: 1 }, 300, 1)],
  ["hump", draw("lognormal", { mu: 0, sigma: 1 }, 1000, 1)],
])("the total time on test suggests %s", (shape, rows) => {
  expect(totalTimeOnTest(sampleOf(rows)).suggests).toBe(shape);
});

test("a constant hazard is seldom given another shape", () => {
  const shapes = Array.from({ length: 400 }, (_, seed) => {
    return totalTimeOnTest(sampleOf(censor(draw("exponential", { rate: 1 }, 300, seed), 1))).suggests;
  });
  expect(shapes.filter((shape) => shape === "constant").length).toBeGreaterThan(360);
});
