import { expect, test } from "vitest";
import { Distribution } from "../../src/engine/distribution";
import { likelihood, logLikelihoodOf } from "../../src/engine/methods/likelihood";
import { optimise } from "../../src/engine/methods/optimise";
import { models } from "../../src/engine/models";
import { totalOf } from "../../src/engine/sample";
import { summarise } from "../../src/engine/summary";
import { forValuesOf } from "./published";
import { draw, expectNear, fit, obscure, paper, sampleOf } from "./support";

const everyModel = models.map((model) => [model.name, model]);

test("a small sample is its own summary", () => {
  const sample = sampleOf(paper("aarset"));
  expect(summarise(sample)).toBe(sample);
});

test.each(everyModel)("a summary of a %s sample has its counts and nearly its log-likelihood", (name, model) => {
  forValuesOf(name, 2, (values, seed) => {
    const sample = sampleOf(obscure(draw(name, values, 6000, seed), seed + 1));
    const summary = summarise(sample);
    expect(summary.failures.size).toBeLessThan(sample.failures.size / 5);
    for (const kind of ["failures", "suspensions", "entries", "intervals"]) {
      expectNear(totalOf(summary[kind]), totalOf(sample[kind]), 1e-12);
    }
    // The search finishes every peak within 0.5 of the best, so the error must be well under that.
    const truth = Distribution.of(model, values, sample.frame.reference);
    expect(Math.abs(logLikelihoodOf(truth, summary) - logLikelihoodOf(truth, sample))).toBeLessThan(0.1);
  });
});

test.each(everyModel)("scanning a summary finds the %s fit that scanning everything does", (name, model) => {
  forValuesOf(name, 2, (values, seed) => {
    const found = fit(name, draw(name, values, 1000, seed));
    const whole = optimise(model, found.sample, { fix: {} }, likelihood(model.curves, found.sample));
    expect(found.status).toBe(whole.status);
    expect(found.logLikelihood).toBeCloseTo(whole.search.height, 6);
  });
});
