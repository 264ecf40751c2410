import { expect, test } from "vitest";
import { estimate } from "../../src/engine/estimate";
import { mle } from "../../src/engine/methods/mle";
import { optimise } from "../../src/engine/methods/optimise";
import { weibull } from "../../src/engine/models/weibull";
import { expectNear, failure, failures, fit, paper, sampleOf, suspension } from "./support";

const codes = ({ notes }) => notes.map(({ code }) => code);

test("ok: the exponential's rate is the failures over the time watched", () => {
  const found = fit("exponential", [failure(10, 2), { ...failure(30), entry: 5 }, suspension(50, 3)]);
  expect(found.status).toBe("ok");
  expectNear(found.values.rate, 3 / 195, 1e-12);
});

test("boundary: a parameter is exactly 0, and the simpler model is named", () => {
  const rows = paper("flood");
  const found = fit("linear-rate", rows);
  expect(found).toMatchObject({ status: "boundary", reducesTo: "rayleigh", values: { alpha: 0 } });
  expectNear(found.values.beta, rows.length / rows.reduce((total, { start }) => total + start ** 2, 0), 1e-8);
});

test.each([{ beta: 0 }, { beta: 0, alpha: 0.02 }])("boundary: sarhan-zaindin with %o is the exponential", (fix) => {
  const rows = paper("aarset");
  const exposure = rows.reduce((total, { start, count }) => total + start * count, 0);
  const rate = fix.alpha ?? 50 / exposure;
  const found = fit("sarhan-zaindin", rows, fix);
  expect(found).toMatchObject({ status: "boundary", reducesTo: "exponential" });
  expectNear(found.values.alpha, rate, 1e-8);
  expectNear(found.logLikelihood, 50 * Math.log(rate) - rate * exposure, 1e-10);
});

test("limit: xie on the floods has the Weibull's curves", () => {
  const [found, limit] = ["xie", "weibull"].map((model) => fit(model, paper("flood")));
  expect(found).toMatchObject({ status: "limit", reducesTo: "weibull" });
  expectNear(found.distribution.quantile(0.1), limit.distribution.quantile(0.1), 1e-6);
});

test("no-maximum: weibull3 on the Aarset data says what runs away", () => {
  const found = fit("weibull3", paper("aarset"));
  expect(found.status).toBe("no-maximum");
  expect(found.distribution).toBeUndefined();
  expect(found.notes[0].message).toMatch(/threshold nears the first failure/);
});

test.each(["xie", "lai", "sarhan-zaindin", "weibull3", "weibull", "lognormal"])(
  "no-maximum: %s when all times are equal",
  (model) => expect(fit(model, [failure(50, 6)]).status).toBe("no-maximum"),
);

test.each([
  ["no failures", "weibull", [suspension(5, 10)], {}, "too-few-failures"],
  ["two failures for three parameters", "lai", [...failures([1, 2]), suspension(5)], {}, "too-few-failures"],
  ["a threshold held after a failure", "weibull3", failures([1, 2, 3, 4]), { threshold: 2 }, "impossible-fix"],
])("not-applicable: %s", (_, model, rows, fix, code) => {
  const found = fit(model, rows, fix);
  expect([found.status, ...codes(found)]).toEqual(["not-applicable", code]);
});

test("not-applicable: a method that cannot take the data names one that can", () => {
  const exactOnly = { ...mle, name: "exact-only", takes: [] };
  const found = estimate(exactOnly, weibull, sampleOf([...failures([1, 2]), suspension(3)]), { fix: {} });
  expect(found.status).toBe("not-applicable");
  expect(found.notes[0].message).toMatch(/cannot take suspensions.*use mle/);
});

test("failed: an objective that can be evaluated nowhere gives no estimate", () => {
  const objective = { evaluate: (_, jet) => jet.fill(NaN), guess: { slope: 1, levelAt: () => 0 } };
  const found = optimise(weibull, sampleOf(failures([1, 2, 3])), { fix: {} }, objective);
  expect(found.status).toBe("failed");
  expect(found.distribution).toBeUndefined();
});
