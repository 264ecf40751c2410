import { expect, test } from "vitest";
import { observe } from "../../src/analysis/observe";
import { goodnessOf } from "../../src/engine/goodness/statistics";
import { draw, expectNear, failure, fit, interval, obscure, paper, sampleOf, suspension } from "../engine/support";
import { run } from "./support";

const failedBy = (rows, age) =>
  observe({ sample: sampleOf(rows) }).steps.findLast(({ time }) => time <= age * (1 + 1e-12)).failed;

test("Turnbull's estimate is that of R's survfit", () => {
  const rows = [
    interval(0, 2, 2),
    interval(1, 3, 3),
    interval(2, 5),
    interval(2, 4, 4),
    failure(3),
    interval(4, 7, 2),
    suspension(5, 3),
    suspension(2.5),
    interval(6, 8, 2),
    interval(1, 6),
  ];
  expectNear(failedBy(rows, 2), 0.146706, 1e-5);
  expectNear(failedBy(rows, 6), 0.628215, 1e-5);
  expect(failedBy(rows, 7)).toBe(1);
});

test("on grouped data it is the running share, and the points sit at the upper edges", () => {
  const { points, hazard } = observe({ sample: sampleOf(paper("flood-grouped")) });
  expect(points.map(({ time, position }) => [time, position].map((value) => +value.toFixed(6)))).toEqual([
    [0.3, 0.15],
    [0.35, 0.3],
    [0.4, 0.45],
    [0.45, 0.75],
    [0.5, 0.85],
    [0.65, 0.9],
    [0.7, 0.95],
  ]);
  // From 0.35 to 0.45, 9 fail, and 14, 11 and 5 are alive at the three edges.
  expectNear(hazard[1].hazard, 9 / (0.05 * 12.5 + 0.05 * 8), 1e-9);
});

test("with late entries, narrow intervals give the Kaplan–Meier estimate", () => {
  const rows = [interval(3.99, 4), { ...interval(5.99, 6), entry: 5 }, suspension(7), { ...suspension(9), entry: 2 }];
  expectNear(failedBy(rows, 6), 1 - (2 / 3) * (2 / 3), 1e-9);
});

test("a large sample of overlapping intervals is fitted, and thinned for the plots", () => {
  const rows = draw("weibull", { shape: 2, scale: 10 }, 20_000, 5).map(({ start }, index) => {
    const [period, phase] = [1 + (index % 97) / 50, (index % 89) / 89];
    const end = period * (Math.ceil(start / period - phase) + phase);
    return interval(Math.max(end - period, 0), end);
  });
  const { values, distribution, sample } = fit("weibull", rows);
  expectNear(values.shape, 2, 0.02);
  expect(goodnessOf(distribution, sample).ks).toBeLessThan(0.03);
  expect(observe({ sample }).points.length).toBeLessThan(500);
});

test("a statistic sees a wrong model through intervals", () => {
  const rows = obscure(draw("weibull", { shape: 3, scale: 10 }, 300, 2), 1);
  const [right, wrong] = ["weibull", "exponential"].map((model) =>
    goodnessOf(fit(model, rows).distribution, sampleOf(rows)),
  );
  for (const name of ["ks", "ad", "cvm", "msd"]) expect(wrong[name]).toBeGreaterThan(2 * right[name]);
});

test("groups are tested against one pooled distribution", async () => {
  const { groupTests } = await run(
    "data north\n  values: 10 20 30\ndata south\n  values: 100 200\nfit north, south\n  model: exponential",
  );
  expect(groupTests).toMatchObject([{ model: "exponential", degrees: 1 }]);
  expectNear(groupTests[0].statistic, 2 * (3 * Math.log(3 / 60) + 2 * Math.log(2 / 300) - 5 * Math.log(5 / 360)), 1e-9);
  expectNear(groupTests[0].p, 0.02930295, 1e-6);
});
