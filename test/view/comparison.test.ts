import { expect, test } from "vitest";
import { methods, models } from "../../src/engine/catalogue";
import { compose } from "../../src/view/compose";
import { publicJson } from "../../src/view/json";
import { themes } from "../../src/view/plots/theme";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { example, fit, read } from "./results";

const names = (entries) => entries.map(({ name }) => name);
const curves = ["hazard", "probability", "cdf", "reliability", "density"];
const unwrapped = (result) => resultText(result).replace(/\s+/g, " ");
const legendOf = ({ chart }) => chart.spec(themes.light).layer.at(-1).encoding.color.scale.domain;

const few = await fit([example("aarset")], ["xie"], { method: ["mle", "mml", "lse"], plot: ["qq", ...curves, "ttt"] });
const many = await fit([example("aarset")], names(models), { plot: ["qq", ...curves] });

test("a few fits overlay, and their Q-Q plots stand side by side", async () => {
  const figures = figuresOf(few);
  expect(figures.slice(0, 3).map(({ title }) => title)).toEqual([
    "Q-Q plot: mle (chosen)",
    "Q-Q plot: lse",
    "Q-Q plot: mml",
  ]);
  for (const figure of figures.slice(3, 8)) expect(legendOf(figure)).toEqual(["mle", "lse", "mml"]);
  for (const figure of figures) await draw(figure, themes.dark);
});

test("choosing a row moves the emphasis and keeps the colours", () => {
  const cdf = compose(few, [2])
    .find(({ kind }) => kind === "plots")
    .figures.find(({ name }) => name === "cdf");
  expect(cdf.detail).toContain("The thick line is mml.");
  expect(legendOf(cdf)).toEqual(["mle", "lse", "mml"]);
});

test("of many fits, only the leaders overlay, and not on the default plots", () => {
  const [qq, hazard, ...others] = figuresOf(many);
  expect([qq.title, legendOf(hazard)]).toEqual(["Q-Q plot", ["additive-weibull"]]);
  for (const figure of others)
    expect(legendOf(figure)).toEqual(["additive-weibull", "sarhan-zaindin", "weibull-mixture", "lai"]);
});

test("Weibull paper is labelled in percent, and a Weibull is straight on it", async () => {
  const [figure] = figuresOf(await fit([example("wang")], ["weibull"], { fix: { shape: 2 }, plot: ["probability"] }));
  expect((await draw(figure)).svg).toMatch(/>10%<.*>50%<.*>90%</);
  const { data, encoding } = figure.chart.spec(themes.light).layer.at(-1);
  const [from, to] = encoding.y.scale.domain;
  const [first, ...rest] = data.values.filter(({ y }) => y >= from && y <= to);
  expect(rest.length).toBeGreaterThan(10);
  for (const { x, y } of rest) expect(y - first.y).toBeCloseTo(2 * Math.log(x / first.x), 8);
});

test("methods of one model are tabled with their estimates and K-S", () => {
  expect(resultText(few)).toMatch(/Method +α +λ +β +K-S +p\*.*\n {2}mle +13\.75 +0\.008760 +0\.5877 +0\.159\d/);
  expect(unwrapped(few)).toContain("p-value assumes known parameters");
});

test("pairs that do not apply fold into their reasons", async () => {
  const result = await fit([example("wang")], ["exponential", "chen"], { method: names(methods), plot: [] });
  const table = compose(result)
    .flatMap(({ tables }) => tables ?? [])
    .find(({ name }) => name === "ranking");
  expect(table.rows).toHaveLength(12);
  expect(unwrapped(result)).toMatch(/12 pairs .* graphical, mml and combined are defined only for xie.* use mle, mps/);
});

test("the default result marks stand-ins, tests nested models and keeps within 100 columns", () => {
  expect(unwrapped(many)).toMatch(/weibull3 mps [\w .-]+ shown because the likelihood has no maximum/);
  expect(unwrapped(many)).toMatch(/assuming known parameters.*Likelihood-ratio test.*additive-weibull weibull 2 /);
  expect(
    resultText(many)
      .split("\n")
      .filter((line) => line.length > 100),
  ).toEqual([]);
});

test("a data result says what its total time on test suggests", async () => {
  const result = await read(example("aarset"));
  expect(unwrapped(result)).toContain("suggests a bathtub hazard");
  await draw(figuresOf(result)[0]);
});

test("a described grid overlays, named by the parameters that vary", async () => {
  const parameters = [0.5, 1, 2].map((shape) => ({ shape, scale: 10 }));
  const result = await read({ kind: "describe", model: "weibull", parameters, life: [0.5], plot: curves });
  // The exponential's median is its scale times ln 2, and its mean is its scale.
  expect(resultText(result)).toMatch(/^ +1 +10 +constant +6\.931 +10\.00$/m);
  expect(JSON.stringify(publicJson(result))).not.toContain("display");
  expect(names(figuresOf(result))).toEqual(curves);
  for (const figure of figuresOf(result)) {
    expect(legendOf(figure)).toEqual(["shape = 0.5", "shape = 1", "shape = 2"]);
    await draw(figure);
  }
});

test("one long tail does not set the ages of a described grid", async () => {
  const parameters = [0.2, 1, 2].map((shape) => ({ shape, scale: 1 }));
  const [{ chart }] = figuresOf(
    await read({ kind: "describe", model: "weibull", parameters, life: [], plot: ["cdf"] }),
  );
  // At shape 0.2, 99% have failed only by age 2071.
  expect(chart.spec(themes.light).layer[0].encoding.x.scale.domain[1]).toBeLessThan(20);
});
