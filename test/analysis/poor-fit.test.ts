import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { models, named } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { misfitOf } from "../../src/engine/goodness/misfit";
import { prepare } from "../../src/engine/sample";
import { checkCells } from "../../src/language/checker";
import { inspections, schemes } from "./inspections";
import { host } from "./support";

async function poorFit(rows, model = "weibull", unit = 1) {
  const lines = rows.map(([start, end, entry = 0]) => [start * unit, end < Infinity ? end * unit : "", entry * unit]);
  const file = new TextEncoder().encode(["start,end,entry", ...lines].join("\n"));
  const [{ blocks }] = checkCells([`data units\n  file: units.csv\nfit units\n  model: ${model}\n  plot: none`]);
  const { notes } = await analyse(blocks.at(-1).request, { ...host, readFile: async () => file });
  return notes.find(({ code }) => code === "poor-fit")?.message;
}

async function flagged(scheme, truth, units, runs) {
  let count = 0;
  for (let run = 0; run < runs; run++) if (await poorFit(inspections(scheme, truth, units, run))) count++;
  return count;
}

test.each(Object.keys(schemes))(
  "%s: a true model is seldom flagged, and a wrong one mostly",
  async (scheme) => {
    // At a rate of 1%, more than 3 in 60 has a chance of 0.3%.
    expect(await flagged(scheme, "weibull", 60, 60)).toBeLessThanOrEqual(3);
    expect(await flagged(scheme, "mixture", 400, 5)).toBeGreaterThanOrEqual(4);
    expect(await flagged(scheme, "bathtub", 400, 5)).toBeGreaterThanOrEqual(4);
  },
  60_000,
);

test("the note shares out overlapping intervals, in any unit of time", async () => {
  const rows = inspections("own schedules", "mixture", 300, 0);
  const counts = async (unit) => (await poorFit(rows, "weibull", unit)).match(/it expects .* about \d+\./)[0];
  expect(await counts(3.6e6)).toBe(await counts(1));
  expect(await poorFit(rows)).not.toMatch(/as intervals/);
});

test("grouped counts give the multinomial deviance and the life table's counts", () => {
  // Half of those at risk should fail in each interval: 80, 40 and 20 of 160, with 20 left.
  const sample = prepare({
    start: Float64Array.of(0, 1, 2, 3),
    end: Float64Array.of(1, 2, 3, Infinity),
    count: Float64Array.of(80, 20, 30, 30),
  });
  const halving = Distribution.of(named(models, "weibull"), { shape: 1, scale: 1 / Math.LN2 });
  const { p, worst } = misfitOf(halving, sample, 1);
  const deviance = 2 * (20 * Math.log(20 / 40) + 60 * Math.log(30 / 20));
  expect(-2 * Math.log(p)).toBeCloseTo(deviance, 1);
  expect(worst).toEqual({ from: 1, to: 2, seen: 20, expected: expect.closeTo(40, 2), isShared: false });
});

test("failures that the fit rules out are a misfit", () => {
  const sample = prepare({
    start: Float64Array.of(0, 1, 2),
    end: Float64Array.of(1, 2, 3),
    count: Float64Array.of(10, 10, 10),
  });
  const tooShort = Distribution.of(named(models, "weibull"), { shape: 500, scale: 1.5 });
  expect(misfitOf(tooShort, sample, 0).p).toBe(0);
});

test("a large sample, whose intervals are merged, tells the true model from a near one", () => {
  const rows = inspections("own schedules", "weibull", 50_000, 0);
  const [start, end] = [0, 1].map((column) => Float64Array.from(rows, (row) => row[column]));
  const sample = prepare({ start, end, count: new Float64Array(rows.length).fill(1) });
  const pAt = (shape) => misfitOf(Distribution.of(named(models, "weibull"), { shape, scale: 1 }), sample, 0).p;
  expect(pAt(1.5)).toBeGreaterThan(0.01);
  expect(pAt(1.56)).toBeLessThan(0.01);
});
