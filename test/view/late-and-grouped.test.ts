import { expect, test } from "vitest";
import { themes } from "../../src/view/plots/theme";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { example, fit } from "./results";

test("with late entries, the plots of shares are of the units that reach the first entry", async () => {
  const values = "entry,time\n10,12\n10,15\n11,19\n12,26\n14,33";
  const data = { kind: "data", name: "late", values, entry: "entry", time: "time" };
  const result = await fit([data], ["exponential"], { plot: ["cdf", "reliability", "probability", "qq"] });
  expect(resultText(result)).toMatch(/5\s+units\s+entered\s+late/);
  for (const figure of figuresOf(result)) {
    expect(figure.caption).toContain("units that reach age 10.");
    if (figure.name !== "qq") expect(figure.detail).toContain("Shading");
    await draw(figure);
  }
  // Five failures in 48 at risk.
  const fitted = figuresOf(result)[0].chart.spec(themes.light).layer.at(-1).data.values;
  expect(fitted.length).toBeGreaterThan(50);
  for (const { x, y } of fitted) expect(y).toBeCloseTo(1 - Math.exp((-5 / 48) * Math.max(x - 10, 0)), 6);
});

test("failures in intervals are counted, and their points are called Turnbull's", async () => {
  const result = await fit([example("flood-grouped")], ["weibull"], { plot: ["qq", "probability", "cdf"] });
  expect(resultText(result)).toContain("20 failures (all known only to an interval)");
  for (const figure of figuresOf(result)) {
    expect(figure.detail).toContain("Turnbull");
    await draw(figure);
  }
});
