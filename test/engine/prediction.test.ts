// Quantiles and tails are SciPy's.
import { expect, test } from "vitest";
import { expectedFailures, logExpectedFailures } from "../../src/engine/answers/forecast";
import { effectiveTrials, predictCount } from "../../src/engine/answers/prediction";
import { Distribution } from "../../src/engine/distribution";
import { weibull } from "../../src/engine/models/weibull";
import { chanceOfAtLeast } from "../../src/engine/numeric/count-law";
import { constant, secondSlot } from "../../src/engine/numeric/jet";
import { expectNear } from "./support";

const known = (mean) => ({ estimate: mean, lower: mean, upper: mean });

test.each([
  [0.01, Infinity, 0, 0],
  [6, Infinity, 2, 11],
  [6, 10, 3, 9],
  [10, 10, 10, 10],
  [2500, Infinity, 2402, 2598],
  [5000, 10_000, 4902, 5098],
])("a known mean of %d over %d trials has its law's own quantiles", (mean, trials, lower, upper) => {
  expect(predictCount(known(mean), 0.95, { trials, most: trials })).toEqual({ lower, upper });
});

test("a Poisson count whose mean is lognormal has the quantiles of that mixture", () => {
  expect(predictCount({ estimate: 20, lower: 10, upper: 40 }, 0.95)).toEqual({ lower: 8, upper: 43 });
});

test("a mean with no upper bound leaves the count none, unless the units run out", () => {
  const open = { estimate: 3, lower: 0, upper: Infinity };
  expect(predictCount(open, 0.95)).toEqual({ lower: 0, upper: Infinity });
  expect(predictCount(open, 0.95, { trials: 40, most: 50 })).toEqual({ lower: 0, upper: 50 });
});

test("units with no chance of failing are no trials", () => {
  expect(effectiveTrials([30, 1000], [0.2, 0])).toBe(30);
});

test("a binomial's far tail", () => {
  expectNear(chanceOfAtLeast(30, 10, 1000), 2.05998885097e-7, 1e-9);
  expect(chanceOfAtLeast(0, 10, 1000)).toBe(1);
});

const fleet = { cohorts: [5, 11, -1].map((age) => ({ age, count: 100 })), limit: 12 };

test("a span counts units from the day they enter service until their warranty ends", () => {
  const constantRate = Distribution.of(weibull, { shape: 1, scale: 50 });
  const failing = (from, to) => 100 * (Math.exp(-from / 50) - Math.exp(-to / 50));
  expectNear(expectedFailures(constantRate, fleet, [0, 3]), failing(0, 3) + failing(0, 1) + failing(0, 2), 1e-12);
  expectNear(expectedFailures(constantRate, fleet, [2, 3]), failing(2, 3) + failing(1, 2), 1e-12);
});

test.each([0, 2])("the derivatives of a forecast from %d are those of its values", (from) => {
  const distribution = Distribution.of(weibull, { shape: 1.7, scale: 20 }, 11);
  const jetAt = (point) => {
    const jet = constant(2);
    logExpectedFailures(distribution.at(point), fleet, [from, 3], jet);
    return jet;
  };
  const { point } = distribution;
  for (const axis of [0, 1]) {
    const [below, above] = [-1e-5, 1e-5].map((step) => jetAt(point.with(axis, point[axis] + step)));
    expectNear(jetAt(point)[axis + 1], (above[0] - below[0]) / 2e-5, 1e-6, 1);
    for (const other of [0, 1])
      expectNear(jetAt(point)[secondSlot(2, axis, other)], (above[other + 1] - below[other + 1]) / 2e-5, 1e-6, 1);
  }
});
