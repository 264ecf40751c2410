import { expect, test } from "vitest";
import { curveTable } from "../../src/view/plots/curve-table";
import { tableAsText } from "../../src/view/table-as-text";
import { figuresOf } from "./drawing";
import { fit, example } from "./results";

// Wang's 18 failures total 3097 hours, so the exponential's rate is their ratio.
const RATE = 18 / 3097;

test.each([
  ["hazard", () => RATE],
  ["cdf", (age) => -Math.expm1(-RATE * age)],
  ["probability", (age) => -Math.expm1(-RATE * age)],
  ["reliability", (age) => Math.exp(-RATE * age)],
])("the %s plot gives its curve and band in plain units", async (plot, expected) => {
  const [{ chart }] = figuresOf(await fit([example("wang")], ["exponential"], { plot: [plot] }));
  const { columns, rows } = chart.numbers();
  expect(columns.slice(3).map(({ title }) => title)).toEqual(["Lower 95%", "Upper 95%"]);
  const numbers = rows.map(({ cells }) => cells.slice(1).map(parseFloat)).filter(([age]) => age > 0);
  const [curve, band] = [1, 2].map((column) => numbers.filter((row) => !Number.isNaN(row[column])));
  expect(Math.min(curve.length, band.length)).toBeGreaterThan(10);
  for (const [age, value] of curve) expect(value / expected(age)).toBeCloseTo(1, 6);
  for (const [age, , lower, upper] of band) {
    expect(lower).toBeLessThan(expected(age));
    expect(upper).toBeGreaterThan(expected(age));
  }
});

test("gaps stay empty, a missing bound is named, and a label is no formula", () => {
  const series = "=1+1\tb";
  const points = [1, 2].map((x) => ({ x, y: x / 10, series }));
  const spans = [{ x: 2, lower: 0.1, upper: Infinity, series }];
  expect(tableAsText(curveTable(["Age", "Hazard"], points, { spans, level: 0.9 })).split("\n")).toEqual([
    "Curve\tAge\tHazard\tLower 90%\tUpper 90%",
    "'=1+1 b\t1\t0.1\t\t",
    "'=1+1 b\t2\t0.2\t0.1\tunbounded",
  ]);
});
