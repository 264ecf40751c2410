import { expect, test } from "vitest";
import { compose } from "../../src/view/compose";
import { publicJson } from "../../src/view/json";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { fit } from "./results";

const trial = (rate, size, method, mse) => ({
  ...{ truth: { rate }, size, method, runs: 400, noEstimate: 3, jointEfficiency: 100 / mse },
  parameters: {
    rate: {
      ...{ mean: rate + 0.5, bias: 0.5, variance: mse - 0.25, mse, nVariance: size * (mse - 0.25), nMse: size * mse },
      ...{ efficiency: 100 / mse, cramerRao: rate ** 2 / size, biasError: 0.0123, mseError: 0.05 },
    },
  },
});
const study = (rates, mse) => ({
  ...{ kind: "simulate", format: 1, model: "exponential", baseline: "mle", seed: 7, fix: {}, level: 0.95, notes: [] },
  results: rates.flatMap((rate) =>
    [10, 20].flatMap((size) => [trial(rate, size, "mle", 1), trial(rate, size, "mps", mse)]),
  ),
  wins: [{ method: "mps", joint: 4, situations: 4, byParameter: 4, comparisons: 4 }],
  display: {
    model: { title: "Exponential", formula: "", parameters: [{ name: "rate", symbol: "λ", meaning: "" }] },
    methods: {},
  },
});
const flowing = (result) => resultText(result).replace(/\s+/g, " ");

test("a winner is named only beyond Monte Carlo error", () => {
  expect(flowing(study([2], 0.8))).toContain("at every size is that of mps.");
  expect(flowing(study([2], 1.2))).toContain("is that of mle.");
  expect(flowing(study([2], 0.9))).toContain("cannot tell which method is best");
});

test("a small study shows every figure, and its JSON has no display", () => {
  const text = flowing(study([2], 0.8));
  for (const part of [
    "Bias ± mle ± 0.012",
    "n × MSE mle 10.00 20.00",
    "n × Cramér–Rao 4.000 4.000",
    "No estimate mle 3 3",
  ])
    expect(text).toContain(part);
  expect(publicJson(study([2], 0.8))).not.toHaveProperty("display");
});

test("a grid gives its wins, a row for each situation, and the chosen truth in full", () => {
  const result = study([2, 5], 0.9);
  expect(flowing(result)).toContain("mps 4 of 4 (100%) 4 of 4 (100%) 4 of 4");
  expect(flowing(result)).toContain("2 10 111.11 6 2 20 111.11 6 5 10 111.11 6 5 20 111.11 6");
  const tables = compose(result, [1]).flatMap(({ tables = [] }) => tables);
  expect(tables[1].rows.map(({ choice }) => choice.selected)).toEqual([false, true]);
  expect(tables[2].rows[0].cells).toEqual(["Mean", "mle", "5.500", "5.500"]);
});

test("bias and error are drawn against the size", async () => {
  const figures = figuresOf(study([2], 0.8));
  expect(figures.map(({ name }) => name)).toEqual(["bias", "mse"]);
  for (const figure of figures) expect((await draw(figure)).svg).toContain("mps");
  expect(JSON.stringify((await draw(figures[1])).spec)).toContain("Cramér–Rao bound: 0.4000 at n = 10");
});

const regions = (fix, seed) => {
  const drawn = {
    kind: "data",
    draw: "sarhan-zaindin",
    parameters: [{ alpha: 0.5, beta: 1, gamma: 2 }],
    censorAt: 0.8,
  };
  const groups = [10, 50, 100].map((size) => ({ ...drawn, name: `n${size}`, size, seed }));
  return fit(groups, ["sarhan-zaindin"], { fix, plot: ["region"] });
};

test("regions of 10, 50 and 100 units share one plot", async () => {
  expect(figuresOf(await regions({ gamma: 2 }, 1)).map(({ title }) => title)).toEqual(["Confidence regions"]);
});

test("they share it when the smallest is open, and the caption says so", async () => {
  const figures = figuresOf(await regions({ beta: 1 }, 1));
  expect(figures.map(({ title }) => title)).toEqual(["Confidence regions"]);
  expect(figures[0].caption).toMatch(/^Open for n10\b/);
  expect(figures[0].detail).toMatch(/region of n10\b[^.]* is open/);
  await draw(figures[0]);
});
