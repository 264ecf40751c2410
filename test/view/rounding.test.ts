import { expect, test } from "vitest";
import { rounded, roundedQuantity } from "../../src/view/numbers";
import { decisionWords } from "../../src/view/sections/decisions";
import { ageBounds, estimatedAge } from "../../src/view/sections/phrases";
import { tableAsText } from "../../src/view/table-as-text";

test.each([
  [3137, 1420, 5660, "3,100", "1,400 to 5,700"],
  [80.47, 77.48, 82.24, "80.5", "77.4 to 82.3"],
  [1000.26, 1000.11, 1000.42, "1,000.26", "1,000.11 to 1,000.42"],
  [0.5, 0.3, 0.7, "0.50", "0.30 to 0.70"],
  [3903, 1682, null, "3,900", "1,600 or more"],
  [3903, 1682, 2.722e15, "3,900", "1,600 or more"],
  [2.722e6, 9.96e5, 1.21e9, "2.7 million", "990,000 to 1.3 billion"],
  [12, 0, 31.2, "12", "0 to 32"],
])("%d, from %d to %d, is said as %s (%s)", (estimate, lower, upper, said, interval) => {
  expect(roundedQuantity({ estimate, lower, upper })).toEqual({ estimate: said, interval });
});

test.each([
  [0.6355, 0.5188, 0.7408, "64%", "51% to 75%"],
  [0.99343, 0.9857, 0.99799, "99.34%", "98.5% to 99.80%"],
  [1 - 1e-9, 0.99991, 1 - 1e-12, "over 99.9999%", "99.9910% to 100%"],
])("the share %d, from %d to %d, is said as %s", (estimate, lower, upper, said, interval) => {
  expect(roundedQuantity({ estimate, lower, upper, share: true })).toMatchObject({ estimate: said, interval });
});

test("rounded bounds always hold the true ones", () => {
  const read = (text) => Number(text.replaceAll(",", ""));
  for (let step = 0; step < 500; step++) {
    const estimate = 1e-4 * 1.04 ** step;
    const [lower, upper] = [estimate / (1 + 0.97 ** (step % 200)), estimate * (1 + 0.9 ** (step % 70))];
    const [from, to] = roundedQuantity({ estimate, lower, upper }).interval.split(" to ").map(read);
    expect(from).toBeLessThanOrEqual(lower * (1 + 1e-12));
    expect(to).toBeGreaterThanOrEqual(upper * (1 - 1e-12));
  }
});

test("rounding may carry into the next word", () => {
  expect(rounded(999_700)).toBe("1.00 million");
});

test("an age that is thousands of times the oldest is said in words", () => {
  const [age, setting] = [
    { estimate: 2.722e15, lower: 5432, upper: 1e18 },
    { level: 0.95, oldest: 2000 },
  ];
  expect(estimatedAge(age, setting) + ageBounds(age, setting)).toBe(
    "an age far beyond these data (95%: 5,400 or more)",
  );
});

test("a forecast is in whole failures", () => {
  const forecast = [
    {
      horizon: 3000,
      running: 58,
      spares: 18,
      estimate: 6.124,
      lower: 2.9,
      upper: 11.2,
      prediction: { lower: 1, upper: 14 },
    },
  ];
  expect(decisionWords({ forecast }, { level: 0.95, unit: "h" })[0]).toContain(
    "In the next 3,000 h, expect about 6 failures (95%: 1 to 14) among the 58 units",
  );
});

test("a copied number loses its thousands' commas, unless it is the user's own", () => {
  const columns = [
    { title: "Group", style: "name" },
    { title: "B10", style: "number" },
    { title: "Hours", style: "number", role: { words: "time" } },
  ];
  const text = tableAsText({ columns, rows: [{ cells: ["1,200", "1,235,000", "1,250"] }] });
  expect(text.split("\n")[1]).toBe("1,200\t1235000\t1,250");
});
