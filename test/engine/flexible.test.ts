import { describe, expect, test } from "vitest";
import { hazardMinimum } from "../../src/engine/answers/measures";
import { models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { constant, secondSlot } from "../../src/engine/numeric/jet";
import reference from "./fixtures/flexible.json";
import { expectNear, failures, fit, paper, rescale, suspension } from "./support";

describe("against test/reference/flexible-models.py", () => {
  test.each(reference.curves)("$model has the right H and h at $values", ({ model, values, rows }) => {
    const distribution = Distribution.of(named(models, model), values);
    for (const [time, cumulative, hazard] of rows) {
      expectNear(distribution.cumulativeHazard(time), cumulative, 1e-10);
      expectNear(distribution.hazard(time), hazard, 1e-9);
    }
  });

  test.each(reference.fits)("$model fits $name data in any unit", ({ model, times, running, logLikelihood, b1 }) => {
    const rows = [...failures(times), ...(running ? [suspension(Math.max(...times), running)] : [])];
    for (const unit of [1e-9, 1, 1e9]) {
      const found = fit(model, rescale(rows, unit));
      expect(found.status).toBe("ok");
      expectNear(found.logLikelihood + times.length * Math.log(unit), logLikelihood, 1e-7, 1);
      expectNear(found.distribution.quantile(0.01) / unit, b1, 1e-4);
    }
  });
});

test.each(["generalized-gamma", "exponentiated-weibull"])("%s has no maximum on Aarset's data", (model) => {
  expect(fit(model, paper("aarset")).status).toBe("no-maximum");
});

test.each([
  ["generalized-gamma", 1, { q: 1 }, "weibull"],
  ["generalized-gamma", 0, { q: 0 }, "lognormal"],
  ["exponentiated-weibull", 1, { power: 1 }, "weibull"],
  ["gamma", 1, { shape: 1 }, "exponential"],
])("%s held at %d is a simpler model", (model, _, fix, simpler) => {
  const rows = [...paper("aarset"), suspension(40, 9)];
  expectNear(fit(model, rows, fix).logLikelihood, fit(simpler, rows).logLikelihood, 1e-10);
});

test("the bottom of a generalized gamma's bathtub has derivatives that agree with differences", () => {
  const distribution = Distribution.of(named(models, "generalized-gamma"), { mu: 1, sigma: 0.8, q: 2.5 });
  const { point } = distribution;
  const jetAt = (axis, step) => {
    const jet = constant(3);
    hazardMinimum.jet(distribution.at(point.with(axis, point[axis] + step)), jet);
    return jet;
  };
  expect(distribution.hazardShape()).toBe("bathtub");
  for (const axis of [0, 1, 2]) {
    const [below, jet, above] = [-1e-3, 0, 1e-3].map((step) => jetAt(axis, step));
    expectNear(jet[axis + 1], (above[0] - below[0]) / 2e-3, 1e-3, 1);
    for (const other of [0, 1, 2])
      expectNear(jet[secondSlot(3, axis, other)], (above[other + 1] - below[other + 1]) / 2e-3, 1e-3, 1);
  }
});
