import { expect, test } from "vitest";
import { analysePlan } from "../../src/analysis/analyse-plan";
import { checkCells } from "../../src/language/checker";
import type { PlanRequest } from "../../src/language/request";
import { writeBlock } from "../../src/language/write-block";
import { resultText } from "../../src/view/text";

const goal = { reliability: "90%", at: "100", shape: "1.5" };
const checked = (keys: Record<string, string>) => checkCells([writeBlock("plan", [], { ...goal, ...keys })])[0];
const plan = (keys: Record<string, string>) => analysePlan(checked(keys).blocks[0].request as PlanRequest);
const words = (keys: Record<string, string>) => resultText(plan(keys)).replace(/\s+/g, " ");

test.each([0.5, 0.9, 0.999, 0.999999, 0.99999999])("a success run at %f needs ln(1 − level)/ln R units", (share) => {
  const { size, notes } = plan({ reliability: String(share), duration: "100" });
  expect(size).toBe(Math.ceil(Math.log(0.05) / Math.log(share)));
  expect(notes).toEqual([]);
});

test("a size that meets the risk exactly is enough", () => {
  expect(plan({ reliability: "0.9", level: "0.271", duration: "100" }).size).toBe(3);
});

test("a size in the millions is the least for which SciPy's binom.cdf is within the risk", () => {
  expect(plan({ reliability: "0.999999", duration: "100", failures: "2" }).size).toBe(6_295_792);
});

// −ln(1 − beta.ppf(level, failures + 1, size − failures)), from SciPy.
test.each([
  ["12", "2", "0.9", 0.48698164997724863],
  ["5000000", "3", "0.95", 1.5507317708519566e-6],
  ["4", "3", "0.99", 5.987699616833257],
  ["20000", "1000", "0.6", 0.05173971352313665],
])("the duration for %s units and %s failures follows the beta quantile", (size, failures, level, hazard) => {
  const { duration, passChance } = plan({ size, failures, level });
  expect(duration / (100 * (hazard / -Math.log(0.9)) ** (1 / 1.5))).toBeCloseTo(1, 9);
  expect(passChance[0].chance).toBeCloseTo(1 - Number(level), 9);
});

test("with no failures, a design that lasts k times as long passes with chance risk^(k^−shape)", () => {
  for (const { ratio, chance } of plan({ size: "20" }).passChance)
    expect(chance).toBeCloseTo(0.05 ** (ratio ** -1.5), 12);
});

test("the sentence rounds a duration of 126.43 up", () => {
  expect(words({ size: "20", unit: "hours" })).toMatch(/^Test 20 units for 126\.5 hours each\. .*one-sided/);
});

test("the note says which wrong shape misleads", () => {
  expect(plan({ duration: "48" }).notes[0].message).toContain("true shape is higher");
  expect(plan({ duration: "200" }).notes[0].message).toContain("true shape is lower");
});

test("a test that no unit could survive needs one unit more than the failures allowed", () => {
  expect(plan({ duration: "1e300", failures: "2" }).size).toBe(3);
  expect(words({ duration: "1e300" })).not.toMatch(/NaN|undefined|Infinity/);
});

test("a test too short to show anything is refused", () => {
  expect(() => plan({ duration: "1e-9" })).toThrow("Give a longer “duration”");
});

test.each([
  [{}, 0, "Add “size”"],
  [{ size: "5", duration: "9" }, 5, "Remove the one"],
  [{ size: "2", failures: "2" }, 5, "less than “size”"],
  [{ size: "2", shape: "0" }, 3, "above 0"],
  [{ size: "2.5" }, 4, "whole number"],
])("%o is refused on line %i", (keys, line, cure) => {
  expect(checked(keys).problems).toMatchObject([{ line, message: expect.stringContaining(cure) as string }]);
});
