import { expect, test } from "vitest";
import { checkCells } from "../../src/language/checker";
import { fitData, run } from "./support";

test("a typed Weibull has the built-in's fit and intervals, and can be resampled", async () => {
  const { fits } = await fitData("aarset.csv", { model: "weibull", formula: "(t/scale)^shape", bootstrap: 20 });
  const [typed, builtIn] = ["formula", "weibull"].map((name) => fits.find(({ model }) => model === name));
  for (const name of ["shape", "scale"])
    for (const part of ["estimate", "lower", "upper"])
      expect(typed.parameters[name][part] / builtIn.parameters[name][part]).toBeCloseTo(1, 4);
  expect(typed.notes.map(({ code }) => code)).toContain("best-of-search");
});

test("climbs that run away leave no maximum", async () => {
  const { fits } = await fitData("aarset.csv", { formula: "-ln(1-p*(1-exp(-(t/s)^k)))" });
  expect(fits.map(({ status }) => status)).toEqual(["no-maximum"]);
});

test("describe, draw with fix, and simulate take a formula", async () => {
  const keys = "\n  formula: a*t^b\n  parameters: a=0.01, b=2";
  const { results } = await run(`describe${keys}\n  life: 50%`);
  expect(results[0].life[0].estimate).toBeCloseTo(10 * Math.sqrt(Math.LN2), 6);
  const { fits } = await run(`data d\n  draw: formula${keys}\n  size: 400\nfit d\n  formula: a*t^b\n  fix: a=0.01`);
  expect(fits[0].parameters.b.estimate).toBeCloseTo(2, 0);
  expect((await run(`simulate${keys}\n  size: 30\n  runs: 10`)).results[0].noEstimate).toBe(0);
});

test.each([
  ["a*expp(t)", "expp", "Did you mean “exp”?"],
  ["a*b", "a*b", "no t"],
  ["2*t", "2*t", "no parameter"],
  ["a*exp(-b*t)", "a*exp(-b*t)", "rise"],
  ["a*exp(t,2)", "exp", "one value"],
  ["a*b*c*d*e*f*g*t", "g", "six"],
  ["constructor*t", "constructor", "Rename"],
  ["__proto__*t", "_", "a name"],
  [`${"(".repeat(99)}a*t`, "(", "deep"],
])("%s is underlined in place", (formula, place, message) => {
  const line = `  formula: ${formula}`;
  const [{ problems }] = checkCells([`describe\n${line}\n  parameters: a=1`]);
  expect(problems.map(({ start, end }) => line.slice(start, end))).toEqual([place]);
  expect(problems[0].message).toContain(message);
});
