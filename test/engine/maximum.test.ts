import { describe, expect, test } from "vitest";
import { models } from "../../src/engine/models";
import { forValuesOf, publishedLogLikelihood } from "./published";
import { censor, draw, expectNear, fit, obscure, pick, rescale, subsets } from "./support";

const ROUNDING = 1e-6;

/** A complete sample, a censored one, or one with every kind of observation. */
function rowsFor(name, values, seed) {
  const rows = draw(name, values, 30 + (seed % 50), seed);
  const times = rows.map(({ start }) => start).sort((first, second) => first - second);
  return [rows, censor(rows, 1.001 * times[20]), obscure(rows, seed + 1)][seed % 3];
}

describe.each(models.map((model) => [model.name, model]))("a fit of %s", (name, model) => {
  const unbounded = model.search.takesLocalMaximum === true;

  if (!unbounded) {
    test("never scores below the true parameters", () => {
      forValuesOf(name, 30, (values, seed) => {
        const rows = rowsFor(name, values, seed);
        expect(fit(name, rows).logLikelihood).toBeGreaterThan(publishedLogLikelihood(name, values, rows) - ROUNDING);
      });
    });
  }

  const submodels = unbounded ? ["weibull"] : (model.submodels ?? []).map((submodel) => submodel.name);
  test.each(submodels)("never scores below %s", (submodel) => {
    for (const source of [name, submodel, "lognormal"]) {
      forValuesOf(source, 12, (values, seed) => {
        const rows = rowsFor(source, values, seed);
        const found = fit(name, rows);
        if (name === "weibull3" && !found.distribution) expect(found.status).toBe("no-maximum");
        else expect(found.logLikelihood).toBeGreaterThan(fit(submodel, rows).logLikelihood - ROUNDING);
      });
    }
  });

  if (name !== "chen") {
    test("is the same in any unit of time", () => {
      forValuesOf(name, 12, (values, seed) => {
        const rows = rowsFor(name, values, seed);
        const original = fit(name, rows);
        for (const factor of [1e-9, 3600, 1e9]) {
          const { status, distribution } = fit(name, rescale(rows, factor));
          expect(status).toBe(original.status);
          for (const fraction of distribution ? [0.1, 0.5, 0.9] : []) {
            expectNear(distribution.quantile(fraction), factor * original.distribution.quantile(fraction), 1e-6);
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
