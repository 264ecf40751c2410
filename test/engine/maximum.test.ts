import { describe, expect, test } from "vitest";
import { models } from "../../src/engine/models";
import { forValuesOf, publishedLogLikelihood } from "./published";
import { ageAt, censor, draw, expectNear, fit, obscure, paper, pick, rescale, subsets } from "./support";

const ROUNDING = 1e-6;

/** A complete sample, a censored one, or one with every kind of observation. */
function rowsFor(name, values, seed) {
  const rows = draw(name, values, 30 + (seed % 50), seed);
  const times = rows.map(({ start }) => start).sort((first, second) => first - second);
  return [rows, censor(rows, 1.001 * times[20]), obscure(rows, seed + 1)][seed % 3];
}

describe.each(models.map((model) => [model.name, model]))("a fit of %s", (name, model) => {
  const unbounded = model.search.takesLocalMaximum === true;

  if (unbounded) {
    test("is a local maximum of the published likelihood, which may have no highest point", () => {
      expect.hasAssertions();
      forValuesOf(name, 12, (values, seed) => {
        const rows = rowsFor(name, values, seed);
        const found = fit(name, rows);
        if (found.status !== "ok") return;
        const nearby = Object.entries(found.values).flatMap(([parameter, value]) =>
          [0.9999, 1.0001].map((factor) => ({ ...found.values, [parameter]: factor * value })),
        );
        const heights = [found.values, ...nearby].map((each) => publishedLogLikelihood(name, each, rows));
        expect(Math.max(...heights)).toBeCloseTo(found.logLikelihood, 6);
      });
    });
  } else {
    test("never scores below the true parameters", () => {
      forValuesOf(name, 30, (values, seed) => {
        const rows = rowsFor(name, values, seed);
        expect(fit(name, rows).logLikelihood).toBeGreaterThan(publishedLogLikelihood(name, values, rows) - ROUNDING);
      });
    });
  }

  const mayHaveNone = model.standIns !== undefined || model.fallback?.status === "no-maximum";
  const submodels = unbounded ? ["weibull"] : (model.submodels ?? []).map((submodel) => submodel.name);
  test.each(submodels)("never scores below %s", (submodel) => {
    for (const source of [name, submodel, "lognormal"]) {
      forValuesOf(source, 12, (values, seed) => {
        const rows = rowsFor(source, values, seed);
        const found = fit(name, rows);
        if (mayHaveNone && !found.distribution) expect(found.status).toBe("no-maximum");
        else expect(found.logLikelihood).toBeGreaterThan(fit(submodel, rows).logLikelihood - ROUNDING);
      });
    }
  });

  if (model.dependsOnUnit) {
    test("changes with the unit of time, as it declares", () => {
      const rows = paper("aarset");
      const ratio = ageAt(fit(name, rescale(rows, 60)).distribution, 0.1) / ageAt(fit(name, rows).distribution, 0.1);
      expect(Math.abs(ratio / 60 - 1)).toBeGreaterThan(0.01);
    });
  } else {
    test("is the same in any unit of time", () => {
      forValuesOf(name, 12, (values, seed) => {
        const rows = rowsFor(name, values, seed);
        const original = fit(name, rows);
        for (const factor of [1e-9, 3600, 1e9]) {
          const { status, distribution } = fit(name, rescale(rows, factor));
          expect(status).toBe(original.status);
          for (const fraction of distribution ? [0.1, 0.5, 0.9] : []) {
            expectNear(ageAt(distribution, fraction), factor * ageAt(original.distribution, fraction), 1e-6);
          }
        }
      });
    });
  }

  test("has the same maximum with any parameters held at their estimates", () => {
    expect.hasAssertions();
    forValuesOf(name, 12, (values, seed) => {
      const rows = rowsFor(name, values, seed);
      const free = fit(name, rows);
      // A limit has no parameters to hold, and nor has a factor that is too small for a double.
      if (!["ok", "boundary"].includes(free.status) || free.values.beta === 0) return;
      for (const held of subsets(Object.keys(values))) {
        expect(fit(name, rows, pick(free.values, held)).logLikelihood, held.join()).toBeCloseTo(free.logLikelihood, 6);
      }
    });
  });
});
