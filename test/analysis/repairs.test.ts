import { describe, expect, test } from "vitest";
import { resultText } from "../../src/view/text";
import { fitData, run } from "./support";

const near = (actual: number, expected: number, tolerance = 1e-5) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
const sentences = (result) => resultText(result).replace(/\s+/g, " ");

function fitRows(rows: string[], fitKeys: string[] = [], dataKeys: string[] = []) {
  const data = [
    "values:",
    ...["machine, hours, status", ...rows].map((row) => `  ${row}`),
    "system: machine",
    ...dataKeys,
  ];
  return run(
    ["data log", ...data.map((line) => `  ${line}`), "fit log", ...fitKeys.map((line) => `  ${line}`)].join("\n"),
  );
}

/** A Poisson process with the mean function `mean`, by thinning it into short steps. */
function drawn(name: string, mean: (age: number) => number, end: number, seed: number): string[] {
  let state = seed * 7919;
  const gap = () => -Math.log((state = (state * 48271) % 2147483647) / 2147483647);
  const rows = [`${name}, ${end}, S`];
  for (let [age, next] = [0, gap()]; age < end; age += 0.25)
    for (; mean(age) >= next; next += gap()) rows.push(`${name}, ${age}, F`);
  return rows;
}

test("NIST's growth test has the Crow–AMSAA closed forms, and no lives", async () => {
  const ages = [5, 40, 43, 175, 389, 712, 747, 795, 1299, 1478];
  const shape = 10 / ages.reduce((sum, age) => sum + Math.log(1500 / age), 0);
  const result = await fitData("nist-repairs.csv", { model: "weibull", at: 1500, forecast: 500 }, { system: "single" });
  const [fit] = result.fits;
  near(fit.parameters.shape.estimate, shape);
  near(fit.parameters.shape.se, shape / Math.sqrt(10), 1e-4);
  near(fit.expected[0].estimate, 10);
  near(fit.forecast[0].estimate, 10 * ((2000 / 1500) ** shape - 1));
  near(result.repairs[0].timeBetweenFailures.estimate, 1500 / (10 * shape));
  near(fit.timeBetweenFailures.lower, 1 / fit.hazard[0].upper);
  near(fit.aicc, -2 * fit.logLikelihood + 4 + 12 / 7);
  near(result.trend.statistic, (ages.reduce((sum, age) => sum + age) - 7500) / (1500 * Math.sqrt(10 / 12)));
  expect(result.mcf.at(-1)).toEqual({ time: 1478, atRisk: 1, estimate: 10, se: null, lower: null, upper: null });
  expect(Object.keys(fit).filter((key) => ["life", "mean", "burnIn", "ks", "reliability"].includes(key))).toEqual([]);
  expect(sentences(result)).not.toMatch(/B10|mean life|63\.2/i);
});

test("Nelson's valve seats have the values of an independent program", async () => {
  const result = await fitData("valve-seats.csv", { model: "weibull", forecast: 100 }, { system: "engine" });
  expect(result.data).toMatchObject({ systems: 41, failures: 48 });
  const [{ parameters, forecast }] = result.fits;
  near(parameters.shape.estimate, 1.399579267);
  near(forecast[0].upper, 16.766656, 1e-3);
  expect(forecast[0].prediction.upper).toBeGreaterThan(forecast[0].upper);
  near(result.mcf.at(-1).estimate, 1.542687514);
  near(result.mcf.at(-1).se, 0.3116560748);
  near(result.trend.p, 0.01737414967);
});

test("a repair that ends its system is left out of the trend test", async () => {
  const { trend, data } = await fitRows(["A, 10, F", "A, 30, F", "A, 100, F"], ["model: exponential"]);
  near(trend.statistic, -60 / Math.sqrt(20000 / 12));
  expect(data.notes.map(({ code }) => code)).toEqual(["open-systems"]);
});

describe("the first sentence", () => {
  test.each([
    ["Repairs are becoming more frequent.", (age: number) => 20 * (age / 1000) ** 2],
    ["Repairs are becoming less frequent.", (age: number) => 20 * (age / 1000) ** 0.5],
    ["less frequent at first, and then more", (age: number) => 20 * (age / 1000) ** 0.4 + 20 * (age / 1000) ** 5],
    ["cannot tell whether repairs", (age: number) => age / 50],
  ])(
    "%s",
    async (words, mean) => {
      const rows = [1, 2, 3, 4].flatMap((seed) => drawn(`M${seed}`, mean, 1000, seed));
      expect(sentences(await fitRows(rows, ["plot: none"]))).toContain(words);
    },
    60_000,
  );

  test("does not take bad systems that were watched for longer for ageing", async () => {
    const rows = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((seed) =>
      seed > 6
        ? drawn(`M${seed}`, (age) => age / 20, 1000, seed)
        : drawn(`M${seed}`, (age) => age / 300, seed > 2 ? 400 : 700, seed),
    );
    const result = await fitRows(rows, ["model: weibull", "plot: none"]);
    expect(result.fits[0].parameters.shape.lower).toBeGreaterThan(1);
    expect(sentences(result)).toMatch(/cannot tell whether repairs.*the systems differ/);
  });
});

test.each(["method: mps", "interval: exact", "bootstrap: 50", "cost-ratio: 5", "life: 1%", "plot: qq"])(
  "refuses %s",
  async (key) => {
    await expect(fitRows(["A, 10, F", "A, 30, F", "A, 50, S"], ["model: weibull", key])).rejects.toThrow("“system”");
  },
);
