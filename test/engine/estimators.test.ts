import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { methods, models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { estimate } from "../../src/engine/estimate";
import { published } from "./published";
import { censor, draw, everFailing, expectNear, failure, paper, sampleOf, suspension } from "./support";

function fitBy(method, model, rows, settings = {}) {
  const result = estimate(named(methods, method), named(models, model), sampleOf(rows), { fix: {}, ...settings });
  return { ...result, values: result.distribution?.values() };
}

// A separate SciPy program made these.
const known = JSON.parse(readFileSync(new URL("fixtures/estimators.json", import.meta.url), "utf8"));

test.each(known.flatMap(({ fits, ...rest }) => fits.map((fit) => ({ ...rest, ...fit }))))(
  "$model by $method on $data",
  ({ data, censorAt = Infinity, positions, model, method, ...expected }) => {
    const { values } = fitBy(method, model, censor(paper(data), censorAt), { positions });
    for (const [name, value] of Object.entries(expected)) expectNear(values[name], value, 2e-4);
  },
);

const TRUTHS = {
  xie: { alpha: 50, lambda: 0.01, beta: 0.6 },
  lai: { a: 0.06, b: 0.5, lambda: 0.02 },
  "sarhan-zaindin": { alpha: 0.5, beta: 0.8, gamma: 3 },
  chen: { alpha: 0.5, beta: 0.5 },
  weibull3: { shape: 2.5, scale: 10, threshold: 5 },
  weibull: { shape: 1.7, scale: 100 },
  "linear-rate": { alpha: 0.5, beta: 1 },
  rayleigh: { beta: 0.01 },
  exponential: { rate: 3 },
  lognormal: { mu: 2, sigma: 0.8 },
  "additive-weibull": { shape1: 0.6, scale1: 200, shape2: 5, scale2: 80 },
  "weibull-mixture": { share: 0.3, shape1: 2, scale1: 10, shape2: 3, scale2: 200 },
  "limited-failure": { share: 0.6, shape: 2, scale: 50 },
  loglogistic: { shape: 2.5, scale: 40 },
  gompertz: { rate: 0.01, growth: 0.05 },
};

/** A model that is not listed there is tried at one draw of its ordinary values. */
const truthOf = (model) => TRUTHS[model] ?? fc.sample(published[model].values, { seed: 1, numRuns: 1 })[0];
const canBeComplete = (model) => everFailing(Distribution.of(named(models, model), truthOf(model))) === 1;
const NAMES = models.map(({ name }) => name);

const total = (terms) => terms.reduce((sum, term) => sum + term, 0);
const squares = (position, weight) => (distribution, times) =>
  -total(
    times.map(
      (time, index) =>
        weight(index + 1, times.length) * (distribution.failed(time) - position(index + 1, times.length)) ** 2,
    ),
  );
const benard = (rank, size) => (rank - 0.3) / (size + 0.4);

/** The definitions, written plainly for complete samples without ties. Higher is better. */
const OBJECTIVES = {
  mle: (distribution, times) => total(times.map((time) => Math.log(distribution.density(time)))),
  mps(distribution, times) {
    const shares = [0, ...times.map((time) => distribution.failed(time)), 1];
    return total(shares.slice(1).map((share, index) => Math.log(share - shares[index])));
  },
  lse: squares(benard, () => 1),
  wlse: squares(benard, (rank, size) => ((size + 1) ** 2 * (size + 2)) / (rank * (size - rank + 1))),
  cvm: squares(
    (rank, size) => (2 * rank - 1) / (2 * size),
    () => 1,
  ),
  ad: (distribution, times) =>
    total(
      times.map(
        (time, index) =>
          (2 * index + 1) * (Math.log(distribution.failed(time)) - distribution.cumulativeHazard(times.at(-1 - index))),
      ),
    ),
};

describe.each(NAMES)("%s", (model) => {
  const taken = Object.keys(OBJECTIVES).filter(
    (method) => canBeComplete(model) || named(methods, method).takes.includes("suspensions"),
  );
  for (const method of Object.keys(OBJECTIVES).filter((each) => !taken.includes(each))) {
    test(`${method} refuses its samples, in which some units never fail`, () => {
      expect(fitBy(method, model, draw(model, truthOf(model), 50, 7)).status).toBe("not-applicable");
    });
  }

  if (named(models, model).search.takesLocalMaximum) {
    test.each(Object.keys(OBJECTIVES))(
      "%s is at a local maximum of its objective, which may have no highest point",
      (method) => {
        const rows = draw(model, truthOf(model), 150, 11);
        const times = rows.map(({ start }) => start).sort((first, second) => first - second);
        const { distribution, values } = fitBy(method, model, rows);
        const own = OBJECTIVES[method](distribution, times);
        for (const [name, value] of Object.entries(values)) {
          for (const factor of [0.999, 1.001]) {
            const nearby = Distribution.of(distribution.model, { ...values, [name]: factor * value });
            expect(own).toBeGreaterThanOrEqual(OBJECTIVES[method](nearby, times) - 1e-7 * (1 + Math.abs(own)));
          }
        }
      },
    );
  } else {
    test.each(NAMES.filter(canBeComplete))("each method is best at its own objective, on samples of %s", (source) => {
      for (const [seed, size] of [
        [1, 12],
        [2, 30],
        [3, 80],
      ]) {
        const rows = draw(source, truthOf(source), size, seed);
        const times = rows.map(({ start }) => start).sort((first, second) => first - second);
        const fits = Object.fromEntries(methods.map(({ name }) => [name, fitBy(name, model, rows).distribution]));
        const estimates = Object.values(fits).filter(Boolean);
        for (const [method, objective] of Object.entries(OBJECTIVES)) {
          const own = objective(fits[method], times);
          const rivals = estimates.map((other) => objective(other, times)).filter((score) => !Number.isNaN(score));
          expect(own, `${method}, seed ${seed}`).toBeGreaterThanOrEqual(
            Math.max(...rivals) - 1e-7 * (1 + Math.abs(own)),
          );
        }
      }
    });
  }

  test.each(taken)("%s recovers the truth from a large sample", (method) => {
    const { values } = fitBy(method, model, draw(model, truthOf(model), 60_000, 7));
    for (const [name, value] of Object.entries(truthOf(model))) expectNear(values[name], value, 0.1);
  });

  test.each(taken.filter((method) => method !== "mle"))(
    "%s finds the same estimate with a parameter held at it",
    (method) => {
      const rows = draw(model, truthOf(model), 150, 11);
      const free = fitBy(method, model, rows);
      const [first, ...others] = Object.keys(free.values);
      const held = fitBy(method, model, rows, { fix: { [first]: free.values[first] } });
      for (const name of [first, ...others]) expectNear(held.values[name], free.values[name], 1e-4, 1e-6);
    },
  );
});

test("counts weigh as ties do, in the weighted squares too", () => {
  const counted = [failure(3, 4), suspension(4, 2), failure(5, 60), failure(9, 7), suspension(10, 5)];
  const nearlyTied = counted.flatMap((row) =>
    Array.from({ length: row.count }, (_, tie) =>
      (row.end === Infinity ? suspension : failure)(row.start * (1 + 1e-11 * tie)),
    ),
  );
  for (const method of ["mps", "lse", "wlse", "rrx", "rry"]) {
    expectNear(fitBy(method, "weibull", counted).values.shape, fitBy(method, "weibull", nearlyTied).values.shape, 1e-6);
  }
});

test("a method that does not apply says why, and what would", () => {
  const suspended = fitBy("mml", "xie", paper("type1-b"));
  expect(suspended.status).toBe("not-applicable");
  expect(suspended.notes[0].message).toMatch(/cannot take suspensions.*use mle, mps, lse, wlse\./);
  expect(fitBy("rrx", "lai", paper("wang")).notes[0].message).toMatch(/only for weibull, lognormal and loglogistic/);
  expect(fitBy("graphical", "xie", paper("wang"), { fix: { beta: 1 } }).notes[0].message).toMatch(/cannot hold/);
});

test("mwlse gives the same line from grouped floods as from the floods in those bins", () => {
  const points = [0.3, 0.35, 0.45, 0.7];
  const bins = Array.from({ length: 11 }, (_, index) => 0.25 + 0.05 * index);
  for (const { values } of [
    fitBy("mwlse", "weibull3", paper("flood-grouped"), { points }),
    fitBy("mwlse", "weibull3", paper("flood"), { points, bins }),
  ]) {
    expectNear(values.shape, 1.283886, 1e-6);
    expectNear(values.scale, 0.167257, 1e-5);
  }
});

test("mwlse finds a threshold by itself, and says when it is above the first failure", () => {
  expectNear(fitBy("mwlse", "weibull3", draw("weibull3", TRUTHS.weibull3, 60_000, 3)).values.threshold, 5, 0.1);
  const { notes, values } = fitBy("mwlse", "weibull3", paper("flood"), { points: [0.3, 0.34, 0.45, 0.7] });
  expect(values.threshold).toBeGreaterThan(0.265);
  expect(notes[0].code).toBe("threshold-above-failure");
});
