import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectNear } from "../engine/support";
import { fitData, run } from "./support";

function expectToHold(actual, expected) {
  if (typeof expected === "number") expectNear(actual, expected, 2e-4);
  else if (typeof expected === "string") expect(actual).toBe(expected);
  else for (const [key, part] of Object.entries(expected)) expectToHold(actual[key], part);
}

const only = async (source, keys, dataKeys?) => (await fitData(source, keys, dataKeys)).fits[0];
const codes = ({ notes }) => notes.map(({ code }) => code);

// A separate SciPy program made these.
test.each(JSON.parse(readFileSync(new URL("fixtures/inference.json", import.meta.url), "utf8")))(
  "$name",
  async ({ file, data, keys, fit }) => expectToHold(await only(file, keys, data), fit),
);

test("a Wald bound outside the possible range gets a note", async () => {
  const fit = await only("aarset.csv", { model: "xie", interval: "wald" });
  expect(fit.notes.find(({ code }) => code === "impossible-bound").message).toMatch(/alpha/);
  expect(codes(await only("aarset.csv", { model: "xie", interval: "wald-log" }))).not.toContain("impossible-bound");
});

test("a bound at the edge is 0, and one that does not exist is null", async () => {
  expect((await only("flood.csv", { model: "lai" })).parameters.lambda).toMatchObject({
    estimate: 0,
    lower: 0,
    se: null,
  });
  expect((await only("wang.csv", { model: "xie" })).parameters.alpha).toMatchObject({ lower: 0, upper: null });
});

test("short of the dip, the threshold may be anything up to the first failure", async () => {
  const fit = await only("flood.csv", { model: "weibull3" });
  expectNear(fit.parameters.threshold.upper, 0.265, 1e-12);
  expect(codes(fit)).toContain("conditional-intervals");
  expect(fit.display.region.contours.every(({ closed }) => !closed)).toBe(true);
});

test("a three-parameter region comes as slices", async () => {
  const { regions } = await only("aarset.csv", { model: "lai", region: "a, b, lambda" });
  expect(regions.map(({ z, closed }) => [z, closed])).toEqual(Array(5).fill(["lambda", true]));
  const [a, b] = regions[1].outline[0][7];
  const held = await only("aarset.csv", { model: "lai", fix: `a=${a}, b=${b}, lambda=${regions[1].at}` });
  expectNear(2 * (-227.1552355 - held.logLikelihood), 7.814728, 1e-3);
});

test("the profile of an exponential rate is 2r(x − 1 − ln x)", async () => {
  const [{ points, cutOff }] = (await only("wang.csv", { model: "exponential", plot: "profile" })).display.profiles;
  expectNear(cutOff, 3.841459, 1e-6);
  expect(points.length).toBeGreaterThan(30);
  for (const [rate, drop] of points)
    expectNear(drop, 36 * (rate / (18 / 3097) - 1 - Math.log(rate / (18 / 3097))), 1e-6, 1);
});

test("a band is the interval at each of its times", async () => {
  const { bands } = (await only("aarset.csv", { model: "exponential", plot: "hazard, cdf" })).display;
  // 100(x − 1 − ln x) = 3.841459 at these multiples of the estimate.
  const [lower, upper] = [0.7478152, 1.3033606].map((multiple) => multiple * 0.02188854328);
  bands.time.forEach((time, index) => {
    expectNear(bands.hazard.lower[index], lower, 1e-4);
    expectNear(bands.failed.upper[index], -Math.expm1(-upper * time), 1e-4);
  });
});

test("with no failures, the bound is Weibayes", async () => {
  const fit = await only("500+ 1000+ 1500+ 1500+", { model: "weibull", fix: "shape=2", level: 0.9, at: 1000 });
  const scale = Math.sqrt(5.75e6 / Math.LN10);
  expect(fit).toMatchObject({ status: "bound-only", parameters: { scale: { estimate: null, upper: null } } });
  expectNear(fit.parameters.scale.lower, scale, 1e-9);
  expectNear(fit.life[0].lower, scale * Math.sqrt(-Math.log(0.9)), 1e-9);
  expectNear(fit.reliability[0].lower, Math.exp(-((1000 / scale) ** 2)), 1e-9);
});

test("the bootstrap of an exponential rate follows its χ² law, and a seed repeats it", async () => {
  const keys = { model: "exponential", interval: "bootstrap", bootstrap: 8000, plot: "none" };
  const fit = await only("wang.csv", keys);
  // The 97.5% and 2.5% points of χ² with 36 degrees of freedom.
  expectNear(fit.parameters.rate.lower, ((18 / 3097) * 36) / 54.437, 0.02);
  expectNear(fit.parameters.rate.upper, ((18 / 3097) * 36) / 21.336, 0.02);
  expect(fit.bootstrap).toEqual({ resamples: 8000, unfitted: 0 });
  expect(await only("wang.csv", keys)).toEqual(fit);
  expect((await only("wang.csv", { ...keys, seed: 2 })).parameters).not.toEqual(fit.parameters);
});

test("with every parameter held, the bootstrap p-value is the exact one", async () => {
  const { ks } = await only("wang.csv", { model: "exponential", fix: "rate=0.004", bootstrap: 4000 });
  expect(Math.abs(ks.bootstrapP - ks.p)).toBeLessThan(0.025);
});

test("resamples keep the data's censoring, and those with no failure are counted", async () => {
  const fit = await only("50 100+ 100+ 100+ 100+", { model: "exponential", bootstrap: 4000 });
  expectNear(fit.bootstrap.unfitted / 4000, Math.exp(-500 / 450), 0.06);
  expect(codes(fit)).toContain("unfitted-resamples");
});

test("another method has intervals only from a bootstrap", async () => {
  expect((await only("wang.csv", { model: "weibull", method: "rrx" })).parameters.shape).not.toHaveProperty("lower");
  const fit = await only("wang.csv", { model: "weibull", method: "rrx", bootstrap: 200 });
  expect(fit.interval).toBe("bootstrap");
  expect(fit.parameters.shape.lower).toBeLessThan(fit.parameters.shape.estimate);
});

test("a described model answers the same questions", async () => {
  const [answers] = (
    await run(
      "describe\n  model: lai\n  parameters: a=0.06240110119, b=0.3548034538, lambda=0.02331747765\n  cost-ratio: 5\n  at: 20",
    )
  ).results;
  expectToHold(answers, {
    burnIn: { estimate: 1.295672899 },
    replacementAge: { estimate: 47.55408898 },
    reliability: [{ estimate: 0.7497900608 }],
  });
});

test("when no replacement age pays but one may, a note says so", async () => {
  const fit = await only("appliances.csv", { model: "weibull", "cost-ratio": 20 });
  expect(fit.replacementAge).toMatchObject({ estimate: null, lower: expect.any(Number), upper: null });
  expect(codes(fit)).toContain("replacement-uncertain");
  expect(codes(await only("appliances.csv", { model: "exponential", "cost-ratio": 20 }))).toEqual([]);
});
