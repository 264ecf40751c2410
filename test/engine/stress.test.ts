import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lifeAt } from "../../src/engine/answers/measures";
import { models, named } from "../../src/engine/catalogue";
import { estimate } from "../../src/engine/estimate";
import { likelihoodIntervals } from "../../src/engine/inference/intervals";
import { Profile } from "../../src/engine/inference/profile";
import { constant, secondSlot } from "../../src/engine/numeric/jet";
import { designOf } from "../../src/engine/stress/design";
import { acceleratedTest } from "../../src/engine/stress/fit";
import { effectMeasure, fittedEffects } from "../../src/engine/stress/measures";
import { published, publishedLogLikelihood } from "./published";
import { draw, expectNear, obscure, rescale, uniforms } from "./support";

const linear = (name, use = 0) => ({ name, law: "linear", use });
const timeScale = (effects, stresses) => Math.exp(stresses.reduce((sum, value, at) => sum + effects[at] * value, 0));

/** Rows at use, each given stresses and stretched by them. */
function stress(rows, effects, stressesOf) {
  return rows.map((row, index) => {
    const stresses = stressesOf(index);
    return { ...rescale([row], timeScale(effects, stresses))[0], stresses };
  });
}

function fitUnderStress(model, rows, fix = {}) {
  const column = (read) => Float64Array.from(rows, read);
  const data = Object.fromEntries(["start", "end", "count", "entry"].map((key) => [key, column((row) => row[key])]));
  const indices = rows[0].stresses.map((_, at) => at);
  const columns = indices.map((at) => column((row) => row.stresses[at]));
  const { method, pooled } = acceleratedTest(
    designOf(
      data,
      indices.map((at) => linear(`x${at}`)),
      columns,
    ),
  );
  return estimate(method, named(models, model), pooled, { fix });
}

/** From the paper's H and h: a failure adds ln h0(t/s) − ln s − H0(t/s). */
function heightAt(model, values, effects, rows) {
  return rows.reduce((total, row) => {
    const scale = timeScale(effects, row.stresses);
    const stretch = row.start === row.end ? row.count * Math.log(scale) : 0;
    return total + publishedLogLikelihood(model, values, rescale([row], 1 / scale)) - stretch;
  }, 0);
}

const TRUE_EFFECTS = [-1.5, 0.4];

describe.each(models.filter(({ name }) => name !== "chen"))(
  "$name under two stresses, with all censoring",
  ({ name }) => {
    const truths = fc.sample(published[name].values, { seed: 14, numRuns: 4 });
    const cases = truths.map((truth, seed) => {
      const uniform = uniforms(seed + 50);
      const rows = stress(obscure(draw(name, truth, 120, seed), seed), TRUE_EFFECTS, (index) => [
        1 + (index % 5) / 2,
        uniform(),
      ]);
      return { truth, rows };
    });

    test("reports the published likelihood, at a maximum that is no lower than the truth's", () => {
      const fits = cases.map((each) => ({ ...each, ...fitUnderStress(name, each.rows) }));
      const regular = fits.filter(({ status }) => status === "ok");
      expect(regular.length).toBeGreaterThan(0);
      expect(fits.map(({ status }) => status)).not.toContain("failed");
      for (const { truth, rows, distribution, search } of regular) {
        const [values, effects] = [distribution.values(), fittedEffects(distribution)];
        expectNear(search.height, heightAt(name, values, effects, rows), 1e-7);
        expect(search.height).toBeGreaterThan(heightAt(name, truth, TRUE_EFFECTS, rows));
        for (const step of [-1e-3, 1e-3]) {
          const moved = effects.map((effect, at) => heightAt(name, values, effects.with(at, effect + step), rows));
          expect(Math.max(...moved)).toBeLessThan(search.height + 1e-7);
        }
        const age = distribution.quantile(0.05);
        expectNear(published[name].cumulative(age, values), -Math.log(0.95), 1e-6);
        expectNear(distribution.hazard(age), published[name].hazard(age, values), 1e-6);
      }
    });
  },
);

test("the likelihood's derivatives are those of its values", () => {
  const rows = stress(obscure(draw("lai", { a: 0.05, b: 0.7, lambda: 0.02 }, 600, 1), 2), TRUE_EFFECTS, (index) => [
    index % 5,
    index % 7,
  ]);
  const { landscape, peak } = fitUnderStress("lai", rows).search;
  const point = peak.point.map((value) => value + 0.02);
  const jetAt = (at) => {
    const jet = constant(at.length);
    landscape.objective.evaluate(at, jet);
    return jet;
  };
  const exact = jetAt(point);
  point.forEach((value, axis) => {
    const [below, above] = [-1e-5, 1e-5].map((step) => jetAt(point.with(axis, value + step)));
    const slopeOf = (slot) => (above[slot] - below[slot]) / 2e-5;
    expectNear(exact[axis + 1], slopeOf(0), 1e-5, 1);
    point.forEach((_, other) => expectNear(exact[secondSlot(point.length, axis, other)], slopeOf(other + 1), 1e-5, 1));
  });
});

test("a parameter is held at use", () => {
  const rows = stress(draw("weibull", { shape: 2, scale: 100 }, 40, 3), [-1], (index) => [1 + (index % 3)]);
  const { distribution, search } = fitUnderStress("weibull", rows, { scale: 80 });
  expectNear(distribution.values().scale, 80, 1e-10);
  expectNear(search.height, heightAt("weibull", distribution.values(), fittedEffects(distribution), rows), 1e-9);
});

test("20 effects are found", () => {
  const effects = Array.from({ length: 20 }, (_, at) => (at - 10) / 10);
  const uniform = uniforms(5);
  const rows = stress(draw("weibull", { shape: 3, scale: 100 }, 1500, 4), effects, () =>
    effects.map(() => 4 * uniform()),
  );
  // Each has a standard error of 1/(shape·sd·√n) = 0.0075.
  fittedEffects(fitUnderStress("weibull", rows).distribution).forEach((found, at) =>
    expectNear(found, effects[at], 0.03, 1),
  );
});

describe("a large test, whose intervals come from a summary", () => {
  const uniform = uniforms(9);
  const designs = {
    "skewed covariates and a rare category": (index) => [-Math.log(uniform()), Number(index % 2000 === 0)],
    "six conditions": (index) => [index % 3, index % 2],
  };
  test.each(Object.entries(designs))("has the bounds of all its rows, with %s", (_, stressesOf) => {
    const rows = stress(draw("weibull", { shape: 1.5, scale: 100 }, 20_000, 6), TRUE_EFFECTS, stressesOf);
    const { distribution, search } = fitUnderStress("weibull", rows);
    const intervals = likelihoodIntervals(distribution, new Profile(search), 0.95);
    // With no suspensions, the scale's best value is a closed form at any shape and effects.
    const profileAt = (shape, effects) => {
      const ages = rows.map((row) => row.start / timeScale(effects, row.stresses));
      const scale = (ages.reduce((total, age) => total + age ** shape, 0) / ages.length) ** (1 / shape);
      return heightAt("weibull", { shape, scale }, effects, rows);
    };
    const [{ shape }, effects] = [distribution.values(), fittedEffects(distribution)];
    expectNear(profileAt(shape, effects), search.height, 1e-10);
    // The two stresses are unrelated, so each one's profile hardly moves the other or the shape.
    for (const at of [0, 1]) {
      for (const bound of intervals.bounds(effectMeasure(at, 2)))
        expectNear(2 * (search.height - profileAt(shape, effects.with(at, bound))), 3.8415, 0.01);
    }
    const [lower, upper] = intervals.bounds(lifeAt(0.1));
    expect(lower).toBeLessThan(distribution.quantile(0.1));
    expect(upper).toBeGreaterThan(distribution.quantile(0.1));
  });
});

test("a threshold under a falling hazard has no maximum, and that is no failure of the search", () => {
  const statuses = [1, 2, 3, 4, 5, 6].map((seed) => {
    const rows = stress(draw("weibull", { shape: 0.5, scale: 100 }, 30, seed), [-1], (index) => [index % 3]);
    return fitUnderStress("weibull3", rows).status;
  });
  expect(statuses).toContain("no-maximum");
  expect(statuses).not.toContain("failed");
});
