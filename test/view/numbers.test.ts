import { expect, test } from "vitest";
import { estimateText, fromLog10, intervalText, lifeName, score, perUnit, significant } from "../../src/view/numbers";

test.each([
  [0, "0"],
  [0.0624, "0.06240"],
  [-13.7467, "-13.75"],
  [9999.6, "10,000"],
  [123456, "123,500"],
  [999999, "1,000,000"],
  [999999999, "1.000e9"],
  [0.00001234, "1.234e-5"],
])("%d to four significant digits is %s", (value, text) => {
  expect(significant(value)).toBe(text);
});

test("a number beyond a double is written from its logarithm", () => {
  expect(estimateText({ estimate: Math.log10(1.244) - 968, log10: true })).toBe("1.244e-968");
  expect(fromLog10(-400.000001)).toBe("1.000e-400");
  expect(fromLog10(2)).toBe("100.0");
});

test("a bound that does not exist is said in words", () => {
  expect(intervalText({ estimate: 2, lower: 1, upper: 3 })).toBe("1.000 to 3.000");
  expect(intervalText({ estimate: 2, lower: 1, upper: null })).toBe("from 1.000, no upper bound");
  expect(intervalText({ estimate: 2, lower: null, upper: 3 })).toBe("up to 3.000, no lower bound");
  expect(intervalText({ estimate: 2 })).toBe("");
});

test("rounding leaves no trace in names and scores", () => {
  expect([0.07, 0.001].map(lifeName)).toEqual(["B7", "B0.1"]);
  expect(score(-1e-9)).toBe("0.00");
});

test("a rate is per one of a common unit, and per any other as typed", () => {
  expect(["months", "ms", undefined].map(perUnit)).toEqual(["per month", "per ms", "per unit of time"]);
});
