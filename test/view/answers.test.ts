import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { reliabilityText } from "../../src/view/numbers";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { example, fit } from "./results";

const said = (result) => resultText(result).replace(/\s+/g, " ");
const host = (text) => ({ readFile: async () => Buffer.from(text), progress() {} });

test("a reliability near 1 keeps its shortfall", () => {
  expect([0.5, 0.99996123, 1 - 2.5e-9, 1].map(reliabilityText)).toEqual([
    "0.5000",
    "0.9999612",
    "0.99999999750",
    "> 0.999999999999999",
  ]);
});

test("answers that do not exist say so", async () => {
  const text = said(await fit([example("wang")], ["exponential"], { costRatio: 5, forecast: [10] }));
  expect(text).toMatch(/No unit is still running.*no replacement age pays.*burn-in gains nothing/);
});

test("the interval is named, and only a Wald one has standard errors", async () => {
  const [likelihood, wald] = await Promise.all(
    ["likelihood", "wald"].map(async (interval) => said(await fit([example("wang")], ["weibull"], { interval }))),
  );
  expect(likelihood).toContain("own 95% likelihood interval");
  expect(likelihood).not.toContain("Std. error");
  expect(wald).toContain("Std. error 95% Wald interval");
});

test("with no failures the finding is a bound", async () => {
  const request = { kind: "fit", data: [example("none")], model: ["exponential"], method: ["mle"], fix: {} };
  const keys = { level: 0.95, life: [0.1], at: [100], plot: ["hazard"], interval: "likelihood" };
  const result = await analyse({ ...request, ...keys }, host("time,state\n400,S\n600,S\n"));
  // 1000 × ln 0.9 / ln 0.05 = 35.17, and exp(ln 0.05 × 100 / 1000) = 0.7411. A sentence rounds both down.
  expect(said(result)).toContain("With 95% confidence, at most 10% fail by age 35.1.");
  expect(said(result)).toContain("at least 74% still work at age 100.");
  expect(said(result)).toContain("35.17");
});

test("bands, profiles and the cost curve draw, and a band with no upper bound says so", async () => {
  const plot = ["hazard", "reliability", "probability", "profile", "region"];
  const result = await fit([example("aarset")], ["lai"], { plot, costRatio: 10, region: ["a", "b", "lambda"] });
  result.fits[0].display.bands.hazard.upper[5] = null;
  const figures = figuresOf(result);
  expect(figures.map(({ name }) => name).join()).toBe(
    "hazard,reliability,probability,profile,profile,profile,region,cost",
  );
  expect(figures[0].detail).toMatch(/95% range at each age.*no upper bound.*past the data/);
  for (const [index, figure] of figures.entries())
    expect((await draw(figure)).svg.includes("mark-area")).toBe(index < 3);
});
