// Expected values are closed forms of the Weibull parts, unless a source is named.
import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { runJob } from "../../src/analysis/jobs";
import { Distribution } from "../../src/engine/distribution";
import { limitedFailure } from "../../src/engine/models/limited-failure";
import { cramerRao } from "../../src/engine/simulation/cramer-rao";
import { checkCells } from "../../src/language/checker";
import { documentHtml } from "../../src/view/html";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { example, fit } from "./results";

function run(cell) {
  const [{ blocks, problems }] = checkCells([cell]);
  expect(problems).toEqual([]);
  return analyse(blocks.at(-1).request, { progress() {}, runJob: async (job) => runJob(job) });
}

const said = (result) => resultText(result).replace(/\s+/g, " ");
const described = (model, parameters) =>
  run(`describe\n  model: ${model}\n  parameters: ${parameters}\n  cost-ratio: 5\n  plot: hazard, cdf`);
const LIMITED = "share=0.2, shape=2, scale=100";
const drawn = `data lot\n  draw: limited-failure\n  parameters: ${LIMITED}\n  size: 300`;

test("a sum says what each cause explains, among the answers and on the plots", async () => {
  const result = await fit([example("aarset")], ["additive-weibull", "weibull"], { plot: ["hazard", "probability"] });
  const [early, late] = result.fits[0].parts;
  expect(early.failures + late.failures).toBeCloseTo(50, 8);
  // At a maximum, each cause explains the sum of its own H over the units.
  const { shape2, scale2 } = result.fits[0].parameters;
  const ages = result.display.observed[0].steps;
  const exposure = ages.reduce(
    (sum, { time, failed }, index) =>
      sum + 50 * (failed - (ages[index - 1]?.failed ?? 0)) * (time / scale2.estimate) ** shape2.estimate,
    0,
  );
  expect(late.failures).toBeCloseTo(exposure, 3);
  expect(said(result)).toMatch(/Preferred model.*two causes.*fades.*37 of the 50 failures.*wear-out.*13 of the 50/);
  for (const figure of figuresOf(result)) {
    expect(figure.detail).toContain("dashed");
    expect((await draw(figure)).svg.match(/stroke-dasharray="5,4"/g)).toHaveLength(2);
  }
});

test("a mixture's populations add up to the whole", async () => {
  const result = await described("weibull-mixture", "share=0.2, shape1=3, scale1=100, shape2=4, scale2=1000");
  expect(said(result)).toContain("20% of the units are of a weaker kind: half of them fail by age 88.50");
  const { time, parts, ...whole } = result.results[0].display.curves;
  time.forEach((age, index) => {
    expect(parts[0].failed[index]).toBeCloseTo(-0.2 * Math.expm1(-((age / 100) ** 3)), 10);
    for (const key of ["hazard", "failed"])
      expect(parts[0][key][index] + parts[1][key][index]).toBeCloseTo(whole[key][index], 10);
  });
});

test("where most units never fail, lives beyond the share and the mean say so", async () => {
  const result = await described("limited-failure", LIMITED);
  expect(result.results[0].canFail.estimate).toBeCloseTo(0.2, 12);
  expect(said(result)).toMatch(/only 20% of the units can fail at all.* 83\.26 never not finite/);
  expect(said(result)).toMatch(/never reaches 50%, as it stops at 20%.*90% of them by age 151\.7/);
  for (const figure of figuresOf(result)) await draw(figure);
});

test("units that never fail are drawn only with an age to stop at", async () => {
  await expect(run(drawn)).rejects.toThrow(/80% of the units never fail.*censor-at/);
  const study = `simulate\n  model: limited-failure\n  parameters: ${LIMITED}\n  size: 100\n  runs: 5`;
  await expect(run(study)).rejects.toThrow(/censor-at/);
  expect((await run(`${study}\n  censor-at: 500`)).results[0].noEstimate).toBe(0);

  const result = await run(`${drawn}\n  censor-at: 500\n\nfit lot\n  model: limited-failure, weibull\n  bootstrap: 20`);
  const [{ canFail, parameters, bootstrap }] = result.fits;
  expect(canFail.estimate).toBeCloseTo(result.data.failures / 300, 6);
  expect([canFail.lower, canFail.upper]).toEqual([parameters.share.lower, parameters.share.upper]);
  expect(bootstrap.unfitted).toBe(0);
  expect(result.tests.map(({ p }) => p)).toEqual([null]);
  expect(said(result)).not.toMatch(/\bnone\b/);
});

test("once all that can fail have, the least variances are a binomial's and a complete Weibull's", () => {
  const truth = Distribution.of(limitedFailure, { share: 0.2, shape: 2, scale: 100 });
  const { share, shape } = cramerRao(truth, { size: 100, censorAt: 1000 }, []);
  expect(share / ((0.2 * 0.8) / 100)).toBeCloseTo(1, 4);
  expect(shape / ((6 / Math.PI ** 2) * (4 / 20))).toBeCloseTo(1, 3);
});

test.each([
  ["(t/scale1)^shape1 + t", "(t/scale1)<sup>shape1</sup> + t"],
  ["a*t^2.5*t^b_1", "a*t<sup>2.5</sup>*t<sup>b_1</sup>"],
  ["t^exp(b) + t^a^b + t^(a*b)", "t^exp(b) + t^a^b + t^(a*b)"],
])("%s has its exponents raised whole, or not at all", (text, html) => {
  expect(documentHtml([{ kind: "formula", text, legend: "" }])).toContain(`>${html}</span>`);
});
