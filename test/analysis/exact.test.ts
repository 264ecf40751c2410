import { describe, expect, test } from "vitest";
import { lifeAt, parameterMeasure, reliabilityAt } from "../../src/engine/answers/measures";
import { methods, models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { estimate } from "../../src/engine/estimate";
import { exactIntervals } from "../../src/engine/inference/exact";
import { locationAndSpread } from "../../src/engine/inference/pivots";
import { SCORE_FITS } from "../../src/engine/inference/score-fits";
import { Profile } from "../../src/engine/inference/profile";
import { prepare } from "../../src/engine/sample";
import { exponentialsFor } from "../../src/engine/simulation/random";
import expected from "./fixtures/exact.json"; // From test/reference/exact-intervals.py.
import { fitData, run } from "./support";

const COMPLETE = "16 34 53 75 93 120";
const DATA = { 6: COMPLETE, 10: `${COMPLETE} 120+ 120+ 120+ 120+` };
const fit = async (values, model, keys = {}) =>
  (await fitData(values, { model, interval: "exact", life: "10%", at: 30, plot: "none", ...keys })).fits[0];
const codes = ({ notes }) => notes.map(({ code }) => code);

function expectBounds({ lower, upper }, bounds, tolerance) {
  expect(Math.abs(lower / bounds[0] - 1)).toBeLessThan(tolerance);
  expect(Math.abs(upper / bounds[1] - 1)).toBeLessThan(tolerance);
}

describe("exact intervals", { timeout: 60_000 }, () => {
  test.each([6, 10])("of an exponential are the chi-square formula, with %i units", async (units) => {
    const [low, high] = expected.exponential[units].rate;
    const found = await fit(DATA[units], "exponential");
    expectBounds(found.parameters.rate, [low, high], 1e-8);
    expectBounds(found.mean, [1 / high, 1 / low], 1e-6);
    expectBounds(found.reliability[0], [Math.exp(-30 * high), Math.exp(-30 * low)], 1e-8);
    expect(codes(found)).not.toContain("partly-exact");
  });

  test("of a Weibull of known shape are those of an exponential in that power of age", async () => {
    const roots = COMPLETE.split(" ").map((time) => Math.sqrt(Number(time)));
    const [low, high] = expected.exponential[6].rate;
    const found = await fit(roots.join(" "), "weibull", { fix: "shape=2" });
    expectBounds(found.parameters.scale, [high ** -0.5, low ** -0.5], 1e-8);
  });

  test("of a complete lognormal are from t, chi-square and noncentral t", async () => {
    const found = await fit(COMPLETE, "lognormal");
    expectBounds(found.parameters.mu, expected.lognormal.mu, 1e-7);
    expectBounds(found.parameters.sigma, expected.lognormal.sigma, 1e-7);
    expectBounds(found.life[0], expected.lognormal.b10, 1e-7);
    expectBounds(found.reliability[0], expected.lognormal.reliability, 1e-7);
  });

  test.each([6, 10])("of a Weibull agree with an independent simulation, with %i units", async (units) => {
    const found = await fit(DATA[units], "weibull");
    expectBounds(found.parameters.shape, expected.weibull[units].shape, 0.02);
    expectBounds(found.parameters.scale, expected.weibull[units].scale, 0.02);
    expectBounds(found.life[0], expected.weibull[units].b10, 0.06);
    const atBound = await fit(DATA[units], "weibull", { at: found.life[0].lower });
    expect(atBound.reliability[0].lower).toBeCloseTo(0.9, 4);
  });

  test.each(["weibull", "lognormal"])("of a %s simulate the same estimate as the general search finds", (name) => {
    const model = named(models, name);
    const ages = [16, 34, 53, 75];
    for (const survivors of [0, 3, 1e6]) {
      const sample = prepare({
        start: Float64Array.of(...ages, 75),
        end: Float64Array.of(...ages, Infinity),
        count: Float64Array.of(1, 1, 1, 1, survivors),
      });
      const { distribution } = estimate(named(methods, "mle"), model, sample, { fix: {}, positions: "benard" });
      const { law } = model.logLocationScale;
      const quick = SCORE_FITS[law](
        Float64Array.from(ages, (age) => Math.log(age / 50)),
        survivors,
      );
      const general = locationAndSpread(distribution, law);
      expect(quick.location + Math.log(50)).toBeCloseTo(general.location, 3);
      expect(quick.spread).toBeCloseTo(general.spread, 4);
    }
  });

  test("give the band of the share failed, but not that of the hazard", async () => {
    const { display, notes } = await fit(COMPLETE, "weibull", { plot: "cdf, hazard" });
    const { time, failed } = display.bands;
    const { reliability } = await fit(COMPLETE, "weibull", { at: time[12] });
    expect(failed.upper[12]).toBeCloseTo(1 - reliability[0].lower, 4);
    expect(notes.find(({ code }) => code === "partly-exact").message).toContain("the hazard's band");
  });

  test("name the answers that have no pivot", async () => {
    const found = await fit(COMPLETE, "weibull");
    expect(found.mean).toEqual((await fit(COMPLETE, "weibull", { interval: "likelihood" })).mean);
    expect(found.notes.find(({ code }) => code === "partly-exact").message).toContain("the mean life, a hazard");
  });

  test("go to the models that have them, among all", async () => {
    const { fits } = await fitData(COMPLETE, { interval: "exact" });
    // A two-part model with no maximum of its own reports the fit that it falls back on.
    const exact = fits.filter(({ interval }) => interval === "exact").map(({ model, reducesTo }) => reducesTo ?? model);
    expect([...new Set(exact)].sort()).toEqual(["exponential", "lognormal", "weibull"]);
  });

  test.each([
    [COMPLETE, "chen", {}, "likelihood", "not for chen"],
    [`${COMPLETE} 130+`, "exponential", {}, "likelihood", "suspensions at other ages"],
    [`${COMPLETE} 50+ 120+`, "weibull", {}, "likelihood", "suspensions at other ages"],
    [COMPLETE, "weibull", { fix: "scale=70" }, "likelihood", "cannot hold scale"],
    [COMPLETE, "weibull", { level: "99.999%" }, "likelihood", "so high a level"],
    [COMPLETE, "weibull", { method: "mps" }, undefined, "only for mle"],
    ["10+ 20+", "exponential", {}, undefined, "need a failure"],
  ])("say why they do not apply to %s, %s, %o", async (values, model, keys, kind, reason) => {
    const found = await fit(values, model, keys);
    expect(found.interval).toBe(kind);
    expect(found.notes.find(({ code }) => code === "exact-not-applicable").message).toContain(reason);
  });
});

describe("the coverage of exact intervals", { timeout: 60_000 }, () => {
  const RUNS = 8000;
  const TRUTHS = { weibull: { shape: 1.5, scale: 100 }, lognormal: { mu: 4, sigma: 0.8 }, exponential: { rate: 0.01 } };
  const designs = [
    [5, 5],
    [5, 3],
    [10, 10],
    [10, 6],
  ];

  test.each(Object.keys(TRUTHS).flatMap((name) => designs.map((design) => [name, ...design])))(
    "is 94 to 96 in 100 for %s with %i units and %i failures",
    (name, units, failures) => {
      const model = named(models, name);
      const truth = Distribution.of(model, TRUTHS[name]);
      const settings = { fix: {}, positions: "benard", level: 0.95, seed: 1 };
      const runs = Array.from({ length: RUNS }, (_, index) => {
        const draw = exponentialsFor(7, units, index);
        const ages = Float64Array.from({ length: units }, () => Math.exp(truth.logTimeAt(draw()))).sort();
        const sample = prepare({
          start: ages.map((age) => Math.min(age, ages[failures - 1])),
          end: ages.map((age, rank) => (rank < failures ? age : Infinity)),
          count: ages.map(() => 1),
        });
        const { distribution, search } = estimate(named(methods, "mle"), model, sample, settings);
        return { distribution, intervals: exactIntervals(distribution, new Profile(search), sample, settings) };
      });
      const trueValue = (measure) => measure.scale.published(measure.value(truth));
      const covered = [...model.parameters.map(parameterMeasure), lifeAt(0.1)].map(
        (measure) =>
          runs.filter(({ intervals }) => {
            const [lower, upper] = intervals.bounds(measure);
            return lower <= trueValue(measure) && trueValue(measure) <= upper;
          }).length,
      );

      // A reliability's bounds are slow, but they rise with its estimate, so the runs that cover lie in one stretch.
      const reliability = reliabilityAt(40);
      runs.sort((first, second) => reliability.value(second.distribution) - reliability.value(first.distribution));
      const runsBelow = (side) => {
        let [low, high] = [0, RUNS];
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (runs[middle].intervals.bounds(reliability)[side] < trueValue(reliability)) low = middle + 1;
          else high = middle;
        }
        return low;
      };
      for (const count of [...covered, runsBelow(0) - runsBelow(1)]) {
        expect(Math.abs(count / RUNS - 0.95)).toBeLessThan(0.01);
      }
    },
  );

  const study = (...lines) => run(["simulate", "interval: exact", "size: 5", "runs: 8000", ...lines].join("\n  "));

  test("is reported by a study", async () => {
    const { results } = await study("model: weibull", "parameters: shape=2, scale=100", "method: mle");
    expect(Math.abs(results[0].parameters.shape.coverage - 0.95)).toBeLessThan(0.01);
    expect(Math.abs(results[0].parameters.scale.coverage - 0.95)).toBeLessThan(0.01);
  });

  test("is refused by a study where they do not apply", async () => {
    await expect(study("model: exponential", "parameters: rate=1", "censor-at: 1")).rejects.toThrow("Remove censor-at");
    await expect(study("model: lai", "parameters: a=0.06, b=0.5, lambda=0.02")).rejects.toThrow("Change model");
  });
});
