// Values marked "SciPy" come from a separate program that maximises and profiles the same likelihoods.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectNear } from "../engine/support";
import { fitData } from "./support";

const indented = (table) => `\n${table.trim().replace(/^/gm, "    ")}`;
const tableOf = (name) => indented(readFileSync(new URL(`fixtures/stress/${name}.csv`, import.meta.url), "utf8"));
const fitTable = (table, keys) => fitData(table, { model: "weibull", life: "10%", plot: "none", ...keys });
const firstFit = async (name, keys) => (await fitTable(tableOf(name), keys)).fits[0];
const codes = ({ notes }) => notes.map(({ code }) => code);

function expectQuantity(actual, expected) {
  ["estimate", "lower", "upper"].forEach((key, index) => expectNear(actual[key], expected[index], 2e-4));
}

const MOTORETTES = { stress: "temp=arrhenius", use: "temp=130", temperature: "celsius" };

describe("published analyses", () => {
  test("the NIST handbook's lognormal Arrhenius fit (section 8.4.2.2): ΔH = 0.863 and σ = 0.77", async () => {
    const fit = await firstFit("nist-arrhenius", { model: "lognormal", stress: "Temp=arrhenius", use: "Temp=25" });
    expect(fit.effects[0].estimate).toBeCloseTo(0.863, 3);
    expect(fit.parameters.sigma.estimate).toBeCloseTo(0.77, 2);
    // SciPy
    expectQuantity(fit.effects[0], [0.86289056, 0.72665397, 1.02980782]);
    expectQuantity(fit.life[0], [324614.22, 109889.25, 1211480.3]);
    expectQuantity(fit.conditions[0].acceleration, [277.67405, 114.21949, 824.54043]);
    expect(fit.conditions.map(({ at }) => at)).toEqual([85, 105, 125].map((value) => ({ "Temp (°C)": value })));
    expectNear(fit.aicc, 959.55815, 1e-7);
  });

  test("Nelson's insulating fluid (Accelerated Testing, 1990, chapter 5): shape 0.7766 and power 17.73", async () => {
    const fit = await firstFit("insulating-fluid", { stress: "kV=power", use: "kV=20" });
    expect(fit.parameters.shape.estimate).toBeCloseTo(0.7766, 4);
    expect(fit.effects[0].estimate).toBeCloseTo(-17.73, 2);
    // SciPy
    expect(fit.stressTests.commonShape).toMatchObject({ statistic: expect.closeTo(8.794, 2), degrees: 6 });
    expect(fit.stressTests.law).toMatchObject({ statistic: expect.closeTo(2.339, 2), degrees: 5 });
    expect(codes(fit)).toEqual([]);
  });

  test("Nelson's class B motorettes (Accelerated Testing, 1990, chapter 5): a median of 47,000 hours at 130 °C", async () => {
    const fit = await firstFit("motorettes", { ...MOTORETTES, model: "lognormal", life: "50%" });
    expectNear(fit.life[0].estimate, 47_000, 0.005);
    // SciPy
    expect(fit.stressTests.commonShape.p).toBeCloseTo(0.007865, 5);
    expect(fit.stressTests.law.p).toBeCloseTo(0.009754, 5);
    expect(codes(fit)).toEqual(["shapes-differ", "law-doubtful"]);
  });
});

describe("against SciPy", () => {
  test("Eyring's law", async () => {
    const fit = await firstFit("motorettes", { ...MOTORETTES, stress: "temp=eyring" });
    expectQuantity(fit.effects[0], [0.79810652, 0.67928836, 0.93564333]);
    expectQuantity(fit.conditions[0].acceleration, [3.1087969, 2.6447713, 3.7484918]);
    expect(fit.logLikelihood).toBeCloseTo(-146.27721, 4);
  });

  test("two stresses", async () => {
    const keys = { stress: "celsius=arrhenius, volts=power", use: "celsius=150, volts=150" };
    const fit = await firstFit("glass-capacitors", keys);
    expectQuantity(fit.effects[1], [-1.623338, -2.2089452, -1.0511259]);
    expectQuantity(fit.parameters.scale, [4815.5331, 2238.6738, 11085.607]);
    expect(fit.freeParameters).toBe(4);
  });

  test.each([
    ["lai", "celsius=arrhenius", "celsius=55", -1069.992914, [1275.7205, 664.52964, 2053.4161], 3.885],
    ["xie", "volts=power", "volts=12", -1397.937732, [1473.9281, 988.06472, 2208.2978], 7.713],
  ])("%s", async (model, stress, use, logLikelihood, life, commonShape) => {
    const fit = await firstFit(`${model}-stress`, { model, stress, use });
    expect(fit.logLikelihood).toBeCloseTo(logLikelihood, 4);
    expectQuantity(fit.life[0], life);
    expect(fit.stressTests.commonShape.statistic).toBeCloseTo(commonShape, 2);
  });
});

test("an exponential life in two categories has the ratio of their mean lives as its effect", async () => {
  const table = indented("hours,maker\n10,A\n30,A\n50,B\n70,B\n120,B");
  const [fit] = (await fitTable(table, { model: "exponential", stress: "maker=levels", use: "maker=B" })).fits;
  expect(fit.effects).toMatchObject([{ category: "A", estimate: expect.closeTo(Math.log(20 / 80), 6) }]);
  expectNear(fit.effects[0].se, Math.sqrt(1 / 2 + 1 / 3), 1e-6);
  expect(fit.conditions[1].acceleration).toEqual({ estimate: 1 });
  expect(fit.stressTests).toEqual({ commonShape: null, law: null });
});

test("the finding ranges over the plausible models, and says how far use is from the test", async () => {
  const result = await fitTable(tableOf("motorettes"), { ...MOTORETTES, model: "weibull, lognormal, gamma, chen" });
  const [{ life, effects, plausible, hazardShape }] = result.findings;
  const own = result.fits.find(({ model }) => model === "weibull");
  expect(plausible).toContain("gamma");
  expect(life[0].lower).toBeLessThan(own.life[0].lower);
  expect(effects[0].upper).toBeGreaterThan(own.effects[0].upper);
  expect(hazardShape).toBe("increasing");
  expect(codes(result.fits.find(({ model }) => model === "chen"))).toEqual(["no-time-scale"]);
  // (1/403.15 − 1/443.15) / (1/443.15 − 1/493.15)
  expect(result.notes.find(({ code }) => code === "use-beyond-test").message).toMatch(
    /below .* 170 to 220, by 0.98 times its width on the arrhenius law's scale/,
  );
});

test("a typed formula is fitted as the model that it spells", async () => {
  const [typed] = (await fitTable(tableOf("motorettes"), { ...MOTORETTES, model: "formula", formula: "a*t^b" })).fits;
  const fit = await firstFit("motorettes", MOTORETTES);
  expectQuantity(typed.life[0], [fit.life[0].estimate, fit.life[0].lower, fit.life[0].upper]);
});

test("with failures at two levels the law is said to be untested", async () => {
  const table = indented("hours,volts\n410,10\n620,10\n655,10\n98,20\n121,20\n200,20");
  const [fit] = (await fitTable(table, { stress: "volts=power", use: "volts=5" })).fits;
  expect(fit.notes.find(({ code }) => code === "law-untested").message).toMatch(/only 2 conditions/);
});

test.each([
  ["one level", "t,a\n4,85\n6,85\n9,85", "a=linear", "a=1", /“a” has only one level, 85/],
  ["failures at one level", "t,status,a\n4,F,125\n6,F,125\n9,S,85", "a=linear", "a=1", /only one level of “a”, 125/],
  ["a category with no failure", "t,status,a\n4,F,X\n6,F,Y\n7,F,Y\n9,S,Z", "a=levels", "a=X", /where “a” is “Z”/],
  [
    "stresses that move together",
    "t,a,b,c\n4,1,5,12\n6,1,7,12\n9,2,5,14\n8,2,7,14\n3,3,7,16",
    "a=linear, b=linear, c=linear",
    "a=1, b=1, c=1",
    /^“a” and “c” move together/,
  ],
])("%s is refused", async (_, table, stress, use, message) => {
  await expect(fitTable(indented(table), { stress, use })).rejects.toMatchObject({
    message: expect.stringMatching(message),
    place: { key: "stress" },
  });
});

describe("failures of one Weibull that an effect lines up by chance", () => {
  const fitLoads = (times, stop = Infinity) => {
    const rows = times.map((time, index) => `${time},${time < stop ? "F" : "S"},${1 + (index % 3)}`);
    const keys = { model: "weibull, weibull-mixture", stress: "load=linear", use: "load=0" };
    return fitTable(indented(["time,status,load", ...rows].join("\n")), keys);
  };
  const fitOf = ({ fits }, name) => fits.find(({ model }) => model === name);

  test("give the mixture a maximum far from the Weibull's effect, which is found", async () => {
    const times = [
      17.8, 12.2, 1.67, 25, 12.2, 3.74, 25, 1.86, 8.59, 25, 3.16, 3.47, 6.03, 21.5, 7.91, 25, 11.7, 0.566, 25, 12.4,
      2.97, 25, 25, 1.09, 11, 25, 1.58, 25, 7.8, 4.04,
    ];
    const mixture = fitOf(await fitLoads(times, 25), "weibull-mixture");
    // SciPy: the highest of 1,500 random starts that is no spike. The Weibull's effect is −1.34.
    expect(mixture.logLikelihood).toBeCloseTo(-61.2045, 4);
    expect(mixture.effects[0].estimate).toBeCloseTo(-2.0006, 4);
  });

  test("are not called two populations, though the mixture scores clearly better", async () => {
    const result = await fitLoads([
      42.3, 0.518, 2.79, 38.5, 42.4, 8.32, 39.8, 11.6, 7.01, 32.5, 14.6, 4.35, 37.9, 15, 7.55, 36.2, 1.53, 1.25,
    ]);
    expect(fitOf(result, "weibull-mixture").aicc).toBeLessThan(fitOf(result, "weibull").aicc - 4);
    expect(result.preferred[0].model).toBe("weibull");
  });
});
