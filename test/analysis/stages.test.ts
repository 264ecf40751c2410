import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { runJob } from "../../src/analysis/jobs";
import { checkCells } from "../../src/language/checker";
import { compose } from "../../src/view/compose";
import { publicJson } from "../../src/view/json";
import { figuresFor, plotChoices } from "../../src/view/plots";

const AARSET = "file: examples/data/aarset.csv";
const GROUPS =
  "by: site\n  values:\n    hours,site\n" +
  [3, 9, 14, 22, 31, 47].map((age) => `    ${age},a\n    ${age * age},b\n`).join("");

async function run(keys, data = AARSET, inStages = true) {
  const [{ problems, blocks }] = checkCells([`fit lab\n  ${keys}\ndata lab\n  ${data}`]);
  expect(problems).toEqual([]);
  const [firsts, fractions] = [[], []];
  const whole = await analyse(blocks[0].request, {
    readFile: async (path) => readFileSync(path),
    progress: (fraction) => fractions.push(fraction),
    runJob: async (job) => runJob(job),
    showFirst: inStages ? (result) => firsts.push(structuredClone(result)) : undefined,
  });
  return { firsts, whole, fractions };
}

const isPreferred = ({ preferred }, fit) =>
  preferred.some(({ group, model, method }) => group === fit.group && model === fit.model && method === fit.method);
const drawn = ({ display = {} }) => Object.keys(display).filter((key) => display[key] !== undefined);

test.each([
  ["every model", "model: all", AARSET],
  ["groups", "model: weibull, lognormal, exponential", GROUPS],
  ["a bootstrap", "model: exponential, weibull\n  method: lse, mle\n  bootstrap: 50", AARSET],
])("the first result and the whole agree, with each other and with a plain run: %s", async (_, keys, data) => {
  const { firsts, whole, fractions } = await run(keys, data);
  expect(firsts).toHaveLength(1);
  const [first] = firsts;
  expect([first.display.pending, whole.display.pending]).toEqual([true, undefined]);
  expect({ ...publicJson(first), fits: [] }).toEqual({ ...publicJson(whole), fits: [] });
  for (const [index, fit] of first.fits.entries()) {
    const { model, method, aicc, display } = whole.fits[index];
    expect([fit.model, fit.method, fit.aicc]).toEqual([model, method, aicc]);
    if (isPreferred(first, fit)) {
      expect({ ...fit, display }).toEqual(whole.fits[index]);
      expect([fit.display.region, fit.display.quantiles]).toEqual([display.region, display.quantiles]);
      expect(drawn(fit)).toEqual(expect.arrayContaining(["quantiles", "curves", "bands", "region"]));
    } else expect([fit.parameters, fit.display]).toEqual([undefined, undefined]);
  }
  expect(JSON.stringify(compose(first))).not.toMatch(/undefined|NaN/);
  expect(publicJson(whole)).toEqual(publicJson((await run(keys, data, false)).whole));
  expect(fractions).toEqual(fractions.toSorted((low, high) => low - high));
  expect(fractions.at(-1)).toBe(1);
});

test("the whole result can draw every plot of a plausible fit, and the curves of any", async () => {
  const { whole } = await run("plot: ttt", "file: examples/data/wang.csv");
  const { plausible } = whole.findings[0];
  const fits = whole.fits.filter(({ status }) => status === "ok");
  expect(new Set(fits.map(({ model }) => plausible.includes(model))).size).toBe(2);
  for (const fit of fits) {
    expect(drawn(fit)).toEqual(expect.arrayContaining(["curves", "quantiles"]));
    const { bands, profiles } = fit.display;
    expect(Boolean(bands?.hazard && bands.failed && profiles), fit.model).toBe(plausible.includes(fit.model));
  }
});

test("with thousands of rows, only the preferred fit has the plots that were not asked for", async () => {
  const ages = Array.from({ length: 2500 }, (_, index) => Math.sqrt(-Math.log((index + 0.5) / 2500)));
  const { whole } = await run("model: weibull, lognormal\n  plot: qq", `values: ${ages.join(" ")}`);
  expect(whole.fits.map(({ model, display }) => [model, !!display.curves, !!display.profiles])).toEqual([
    ["weibull", true, true],
    ["lognormal", true, false],
  ]);
});

test("nothing more is computed for `plot: none`, or for a host that cannot switch plots", async () => {
  expect(drawn((await run("model: weibull\n  plot: none")).whole.fits[0])).toEqual([]);
  expect(drawn((await run("model: weibull\n  plot: qq", AARSET, false)).whole.fits[0])).toEqual(["quantiles"]);
});

test("every kind of plot can be asked of a first result, overlaid or not", async () => {
  const [first] = (await run("model: weibull, gamma, lognormal\n  plot: cdf", "file: examples/data/wang.csv")).firsts;
  const fits = first.fits.filter((fit) => isPreferred(first, fit));
  expect(figuresFor(first, fits, { plot: "cdf" })[0].chart).toBeDefined();
  for (const { name } of plotChoices(first, fits)) {
    for (const overlay of [true, false])
      expect(() => figuresFor(first, fits, { plot: name, overlay }), name).not.toThrow();
  }
});

test("with no failures the answer is in the bounds, so there is no first result", async () => {
  const { firsts, whole } = await run("model: exponential", "values: 10+ 20+ 30+");
  expect(firsts).toEqual([]);
  expect(whole.fits[0].status).toBe("bound-only");
});
