import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { logBurnIn } from "../../src/engine/answers/burn-in";
import { sparesFor } from "../../src/engine/answers/forecast";
import * as measures from "../../src/engine/answers/measures";
import { AgeReplacement } from "../../src/engine/answers/replacement";
import { models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { likelihoodIntervals } from "../../src/engine/inference/intervals";
import { Profile } from "../../src/engine/inference/profile";
import { constant } from "../../src/engine/numeric/jet";
import { published } from "./published";
import { ageAt, censor, draw, expectNear, fit, uniforms } from "./support";

const of = (model, values) => Distribution.of(named(models, model), values);
const meanOf = (distribution) => Math.exp(measures.meanLife.value(distribution));

test.each([
  ["exponential", { rate: 4 }, 0.25],
  ["weibull", { shape: 0.1, scale: 2 }, 2 * 3628800],
  ["weibull", { shape: 2, scale: 1e9 }, (1e9 * Math.sqrt(Math.PI)) / 2],
  ["weibull3", { shape: 0.5, scale: 3, threshold: 40 }, 46],
  ["lognormal", { mu: 1, sigma: 0.01 }, Math.exp(1 + 0.00005)],
  ["lognormal", { mu: 1, sigma: 15 }, Math.exp(1 + 112.5)],
])("the mean life of %s at %o is its closed form", (model, values, mean) =>
  expectNear(meanOf(of(model, values)), mean, 1e-6),
);

test("the mean life follows a wall of wear-out", () => {
  const distribution = of("sarhan-zaindin", { alpha: 1.4, beta: 2, gamma: 87 });
  let sum = 0;
  for (let time = 5e-6; time < 1.2; time += 1e-5) sum += 1e-5 * Math.exp(-1.4 * time - 2 * time ** 87);
  expectNear(meanOf(distribution), sum, 1e-6);
});

test("a hazard that does not fall has no burn-in, and one that does not rise has no replacement age", () => {
  expect(logBurnIn(of("weibull", { shape: 2, scale: 1 }))).toBe(-Infinity);
  expect(logBurnIn(of("weibull", { shape: 0.5, scale: 1 }))).toBe(Infinity);
  for (const shape of [0.5, 1])
    expect(new AgeReplacement(of("weibull", { shape, scale: 1 }), 10).bestLogAge()).toBe(Infinity);
});

test("with dear failures, the replacement age nears scale·((shape − 1)(ratio − 1))^(−1/shape)", () => {
  const age = Math.exp(new AgeReplacement(of("weibull", { shape: 3, scale: 1000 }), 100_001).bestLogAge());
  expectNear(age, 1000 / Math.cbrt(200_000), 1e-5);
});

test("spares are a Poisson quantile, and no more than the units running", () => {
  // For a mean of 10, tables give P(≤ 14) = 0.9165 and P(≤ 15) = 0.9513.
  expect([
    sparesFor(10, 0.95, 1000),
    sparesFor(10, 0.9, 1000),
    sparesFor(10, 0.95, 12),
    sparesFor(0.01, 0.95, 9),
  ]).toEqual([15, 14, 12, 0]);
});

describe.each(models.map(({ name }) => name))("likelihood intervals of %s", (model) => {
  const forSamples = (check) =>
    fc.assert(
      fc.property(
        published[model].values,
        fc.integer({ min: 1, max: 1e6 }),
        fc.constantFrom(15, 60),
        (values, seed, size) => {
          const rows = censor(draw(model, values, size, seed), seed % 2 ? Infinity : ageAt(of(model, values), 0.7));
          const { distribution, search } = fit(model, rows);
          fc.pre(search !== undefined);
          const middle = ageAt(distribution, 0.5);
          const quantities = [
            measures.meanLife,
            measures.lifeAt(0.1),
            measures.reliabilityAt(middle),
            measures.hazardAt(middle),
          ];
          check(distribution, new Profile(search), quantities, seed);
        },
      ),
      { seed: 4, numRuns: 6 },
    );

  test("nest by level, hold the estimate and stay in range", () =>
    forSamples((distribution, profile, quantities) => {
      for (const measure of [...quantities, ...distribution.model.parameters.map(measures.parameterMeasure)]) {
        const ranges = [0.8, 0.95, 0.99].map((level) =>
          likelihoodIntervals(distribution, profile, level).bounds(measure),
        );
        const [least, most] = measure.scale.range;
        const estimate = measure.scale.published(measure.value(distribution));
        const order = [
          least,
          ...ranges.map(([lower]) => lower).reverse(),
          estimate,
          ...ranges.map(([, upper]) => upper),
          most,
        ];
        order
          .slice(1)
          .forEach((value, index) =>
            expect(value >= order[index] || value >= order[index] - 1e-6 * Math.abs(value), `${order}`).toBe(true),
          );
      }
    }));

  test("end where twice the drop is the χ² quantile, and hold every point of a random walk within it", () =>
    forSamples((distribution, profile, quantities, seed) => {
      const set = profile.setAt(0.95);
      const { space, objective } = profile.landscape;
      const jet = constant(space.axes.length);
      const dropAt = (point) => (space.surface(objective).evaluate(point, jet), 2 * (profile.peak.jet[0] - jet[0]));

      const uniform = uniforms(seed);
      const walk = [profile.peak.point];
      for (let step = 0; step < 1500; step++) {
        const [from, one, other] = [0, 1, 2].map(() => walk[Math.floor(uniform() * walk.length)]);
        const next = from.map((value, axis) => {
          const moved = value + (one[axis] - other[axis]) / 2 + 0.1 * (uniform() - 0.5);
          return Math.min(Math.max(moved, space.axes[axis].lower), space.axes[axis].upper);
        });
        if (dropAt(next) <= 3.841459) walk.push(next);
      }
      expect(walk.length).toBeGreaterThan(20);
      for (const measure of quantities) {
        const [lower, upper] = likelihoodIntervals(distribution, profile, 0.95).bounds(measure);
        const values = walk.map((point) => measure.scale.published(measure.value(distribution.at(point))));
        expect(Math.min(...values)).toBeGreaterThanOrEqual(lower * (1 - 1e-6));
        expect(Math.max(...values)).toBeLessThanOrEqual(upper * (1 + 1e-6));
      }
      const reliability = (point, into) => quantities[2].jet(distribution.at(point), into);
      for (const { point } of set.components.flatMap((component) =>
        [-1, 1].map((side) => component.bound(reliability, side, 1e-9)),
      )) {
        expectNear(dropAt(point.slice()), 3.841459, 1e-4);
      }
    }));
});
