import fc from "fast-check";
import { expect, test } from "vitest";
import { quickExp, quickFailed, quickLog } from "../../src/engine/numeric/quick";
import { expectNear } from "./support";

const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((at) => low + ((high - low) * at) / 2 ** 30);
const forAll = (values, check) => fc.assert(fc.property(values, check), { seed: 1, numRuns: 20_000 });

test("quickExp is Math.exp", () =>
  forAll(between(-705, 705), (value) => expectNear(quickExp(value), Math.exp(value), 1e-15)));

test("quickFailed is −expm1(−x), down to the tiniest", () =>
  forAll(between(-40, 4).map(Math.exp), (value) => expectNear(quickFailed(value), -Math.expm1(-value), 1e-14)));

test("quickLog is Math.log", () =>
  forAll(fc.oneof(between(-700, 700), between(-1, 1)).map(Math.exp), (value) =>
    expectNear(quickLog(value), Math.log(value), 1e-15, 1),
  ));

test("all three agree with Math at the ends of the number line", () => {
  for (const value of [NaN, Infinity, -Infinity, 0, 1e308, -1e308, 5e-324]) {
    expect([quickExp(value), quickLog(value), quickFailed(value)]).toEqual([
      Math.exp(value),
      Math.log(value),
      -Math.expm1(-value),
    ]);
  }
});
