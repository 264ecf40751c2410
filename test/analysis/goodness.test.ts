import { expect, test } from "vitest";
import { poorFitNotes, assembleGoodness } from "../../src/analysis/assemble/goodness";
import { assembleTests } from "../../src/analysis/assemble/tests";
import { models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { censor, draw, sampleOf } from "../engine/support";
import { fitData } from "./support";

const scored = (model, logLikelihood, method = "mle") => ({ model, method, logLikelihood });
const fivePercent = 1.959963984540054 ** 2 / 2;

test.each([
  ["weibull", "exponential", expect.closeTo(0.05, 9)],
  ["lai", "weibull", expect.closeTo(0.025, 9)],
  ["xie", "weibull", null],
])("%s is tested against %s", (model, submodel, p) => {
  const tests = assembleTests([scored(model, fivePercent - 10), scored(submodel, -10)], { fix: {} });
  expect(tests).toMatchObject([{ model, submodel, degrees: 1, p }]);
});

test("there is no test without nested maxima", () => {
  expect(assembleTests([scored("sarhan-zaindin", -11), scored("linear-rate", -10)], { fix: {} })).toEqual([]);
  expect(assembleTests([scored("lai", -9), scored("weibull", -10)], { fix: { shape: 2 } })).toEqual([]);
  expect(assembleTests([scored("lai", -9), scored("weibull", -10, "lse")], { fix: {} })).toEqual([]);
});

test("a Weibull on Aarset's bathtub is a poor fit", async () => {
  const { notes, tests } = await fitData("aarset.csv", { model: "weibull, exponential" });
  expect(notes.find(({ code }) => code === "poor-fit").message).toMatch(/Do not rely/);
  expect(tests).toMatchObject([{ model: "weibull", submodel: "exponential" }]);
});

test("a large censored sample shows a small misfit as small, and has no exact p", () => {
  const sample = sampleOf(censor(draw("weibull", { shape: 1, scale: 1 }, 200000, 1), 1.5));
  const judged = (shape) => {
    const distribution = Distribution.of(named(models, "weibull"), { shape, scale: 1 });
    const fit = { model: "weibull", method: "mle", freeParameters: 0, ...assembleGoodness(distribution, sample) };
    expect(fit.ks.p).toBeNull();
    return poorFitNotes(fit, distribution, sample).map(({ message }) => message);
  };
  expect(judged(1)).toEqual([]);
  expect(judged(1.04)).toEqual([expect.stringMatching(/small in size/)]);
  expect(judged(1.5)).toEqual([expect.stringMatching(/Do not rely/)]);
});
