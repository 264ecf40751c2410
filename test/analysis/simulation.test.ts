import { describe, expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { runJob } from "../../src/analysis/jobs";
import { models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { prepare } from "../../src/engine/sample";
import { cramerRao } from "../../src/engine/simulation/cramer-rao";
import { drawLifeData, sampler } from "../../src/engine/simulation/draw";
import { exponentialsFor } from "../../src/engine/simulation/random";
import { expectNear } from "../engine/support";
import { host } from "./support";

const of = (model, values) => Distribution.of(named(models, model), values);
const study = (model, truth, size, runs, more = {}, on = host) =>
  analyse(
    {
      kind: "simulate",
      model,
      parameters: [truth],
      size: [size],
      runs: { count: runs, overSize: false },
      seed: 1,
      method: ["mle"],
      fix: {},
      positions: "benard",
      level: 0.95,
      ...more,
    },
    on,
  );

describe("the Cramér–Rao bound", () => {
  test("of a Weibull is its closed form", () => {
    const bound = cramerRao(of("weibull", { shape: 2, scale: 100 }), { size: 10 }, []);
    expectNear(bound.shape, ((6 / Math.PI ** 2) * 4) / 10, 1e-8);
    expectNear(bound.scale, ((1 + (6 * (1 - 0.5772156649) ** 2) / Math.PI ** 2) * 50 ** 2) / 10, 1e-8);
    expectNear(cramerRao(of("weibull", { shape: 2, scale: 100 }), { size: 10 }, ["shape"]).scale, 50 ** 2 / 10, 1e-8);
  });

  test("of an exponential rate is its square over the expected failures", () => {
    const truth = of("exponential", { rate: 2 });
    expectNear(cramerRao(truth, { size: 20, censorAt: 0.3 }, []).rate, 4 / (20 * -Math.expm1(-0.6)), 1e-8);
    expectNear(cramerRao(truth, { size: 20, censorAt: 1.5, withReplacement: true }, []).rate, 4 / 60, 1e-4);
  });

  test("is the one in Adam and Sazak's Table 2", () => {
    const bound = cramerRao(of("xie", { alpha: 200, lambda: 0.005, beta: 0.5 }), { size: 1 }, []);
    [6514301, 0.00017747, 1.20894].forEach((printed, index) => expectNear(Object.values(bound)[index], printed, 1e-4));
  });

  test("does not exist for a threshold when the shape is 2 or less", () => {
    const at = (shape) => cramerRao(of("weibull3", { shape, scale: 1, threshold: 5 }), { size: 1 }, []).threshold;
    expect([Number.isNaN(at(1.5)), Number.isNaN(at(2)), at(3) > 0]).toEqual([true, true, true]);
  });
});

test.each([undefined, 40])("the quick sampler gives the sample that a file would, stopped at %s", (censorAt) => {
  const [truth, design] = [of("lai", { a: 0.06, b: 0.4, lambda: 0.02 }), { size: 30, censorAt }];
  const quick = sampler(truth, design)(exponentialsFor(1, 2, 3));
  const slow = prepare(drawLifeData(truth, design, exponentialsFor(1, 2, 3)));
  expect([quick.units, quick.failureCount, quick.suspensions.size]).toEqual([
    30,
    slow.failureCount,
    slow.suspensions.size,
  ]);
  expectNear(quick.frame.reference, slow.frame.reference, 1e-12);
  slow.failures.time.forEach((time, index) => expectNear(quick.failures.time[index], time, 1e-12));
});

test("an exponential rate has mean nλ/(n − 1) and variance n²λ²/((n − 1)²(n − 2))", async () => {
  const { rate } = (await study("exponential", { rate: 2 }, 10, 50_000, { interval: "likelihood" })).results[0]
    .parameters;
  expect(Math.abs(rate.mean - 20 / 9)).toBeLessThan(4 * rate.biasError);
  expectNear(rate.variance, 400 / 648, 0.06);
  expectNear(rate.biasError, Math.sqrt(400 / 648 / 50_000), 0.03);
  expectNear(rate.nMse, 10 * (400 / 648 + (2 / 9) ** 2), 0.06);
  expectNear(rate.coverage, 0.948, 0.005);
});

test("with replacement, failures are Poisson, and runs with none give no estimate", async () => {
  const [{ noEstimate }] = (await study("exponential", { rate: 1 }, 2, 20_000, { censorAt: 1, withReplacement: true }))
    .results;
  expectNear(noEstimate / 20_000, Math.exp(-2), 0.06);
  const { rate } = (await study("exponential", { rate: 2 }, 20, 10_000, { censorAt: 1.5, withReplacement: true }))
    .results[0].parameters;
  expectNear(rate.variance, 2 / 30, 0.05);
});

test("Adam and Sazak, Table 3 at n = 100, and Table 5", async () => {
  const method = ["graphical", "mml", "combined"];
  const { results } = await study("xie", { alpha: 200, lambda: 0.01, beta: 0.7 }, 100, 3000, { method });
  [106.38354, 166.10443, 136.24399].forEach((printed, index) =>
    expectNear(results[index].parameters.alpha.mean, printed, 0.03),
  );

  const parameters = [50, 200, 350].flatMap((alpha) =>
    [0.005, 0.01, 0.02, 0.04].flatMap((lambda) => [0.5, 0.7, 1.1].map((beta) => ({ alpha, lambda, beta }))),
  );
  const { wins } = await study("xie", {}, 0, 0, {
    method,
    parameters,
    size: [20, 50, 100],
    runs: { count: 100_000, overSize: true },
  });
  expect(wins.map(({ situations, comparisons }) => [situations, comparisons])).toEqual([
    [108, 324],
    [108, 324],
  ]);
  [75, 81].forEach((printed, index) => expect(Math.abs(wins[index].joint - printed)).toBeLessThanOrEqual(4));
}, 120_000);

test("a result depends on the seed, and not on the order in which jobs end or on the rest of the grid", async () => {
  let delay = 60;
  const backwards = {
    ...host,
    runJob: (job) => new Promise((resolve) => setTimeout(() => resolve(runJob(job)), delay--)),
  };
  const run = (more, on) => study("weibull", { shape: 2, scale: 1 }, 20, 400, more, on);
  const result = await run({});
  expect(await run({}, backwards)).toEqual(result);
  expect((await run({ seed: 2 })).results).not.toEqual(result.results);
  expectNear(
    (await run({ size: [10, 20] })).results[1].parameters.shape.mse,
    result.results[0].parameters.shape.mse,
    1e-12,
  );
});

test.each([
  [{ runs: { count: 1e9, overSize: false } }, /times the limit/],
  [{ method: ["mle", "ad"], censorAt: 1 }, /ad cannot take suspensions/],
  [{ censorAt: 1e9, withReplacement: true }, /over 1,000,000 units/],
  [{ fix: { shape: 2, scale: 1 } }, /nothing to estimate/],
])("%o is refused before any job starts", async (more, message) => {
  const idle = { ...host, runJob: () => expect.unreachable() };
  await expect(study("weibull", { shape: 2, scale: 1 }, 50, 100, more, idle)).rejects.toThrow(message);
});
