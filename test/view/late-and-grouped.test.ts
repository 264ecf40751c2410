import { expect, test } from "vitest";
import { givenSurvivalTo } from "../../src/view/plots/conditional";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { example, fit } from "./results";

test.each([0.5, 10.3, 70.2])("a Weibull's curve is conditioned on reaching age %d", (age) => {
  const time = Array.from({ length: 80 }, (_, index) => index + 1);
  const cumulative = (at) => (at / 10) ** 2;
  const curves = {
    time,
    hazard: time.map((at) => at / 50),
    failed: time.map((at) => -Math.expm1(-cumulative(at))),
    density: time.map((at) => (at / 50) * Math.exp(-cumulative(at))),
  };
  const given = givenSurvivalTo(curves, age);
  expect(given.time.slice(0, 2)).toEqual([age, Math.ceil(age)]);
  given.time.forEach((at, index) =>
    expect(given.failed[index]).toBeCloseTo(1 - Math.exp(cumulative(age) - cumulative(at)), 10),
  );
});

test("with late entries, the plots of shares are of the units that reach the first entry", async () => {
  const values = "entry,time\n10,12\n10,15\n11,19\n12,26\n14,33";
  const data = { kind: "data", name: "late", values, entry: "entry", time: "time" };
  const result = await fit([data], ["exponential"], { plot: ["cdf", "reliability", "probability", "qq"] });
  expect(resultText(result)).toMatch(/5\s+units\s+entered\s+late/);
  for (const figure of figuresOf(result)) {
    expect(figure.caption).toContain("units that reach age 10.00");
    expect(figure.caption).not.toContain("Shading");
    await draw(figure);
  }
  // Five failures in 48 at risk.
  const { spec } = await draw(figuresOf(result)[0]);
  const fitted = spec.data.flatMap(({ values = [] }) => values).filter(({ tip }) => tip?.startsWith("exponential"));
  expect(fitted.length).toBeGreaterThan(50);
  for (const { x, y } of fitted) expect(y).toBeCloseTo(1 - Math.exp((-5 / 48) * (x - 10)), 6);
});

test("failures in intervals are counted, and their points are called Turnbull's", async () => {
  const result = await fit([example("flood-grouped")], ["weibull"], { plot: ["qq", "probability", "cdf"] });
  expect(resultText(result)).toContain("20 failures (all known only to an interval)");
  for (const figure of figuresOf(result)) {
    expect(figure.caption).toContain("Turnbull");
    await draw(figure);
  }
});
