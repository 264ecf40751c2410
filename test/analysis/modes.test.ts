import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fitData } from "./support";

const fitRows = (rows, fitKeys = {}, dataKeys = {}) =>
  fitData(["", ...rows].join("\n    "), { plot: "none", ...fitKeys }, { "failure-mode": "mode", ...dataKeys });
const HEADER = "time,status,count,mode";
const near = (value, expected, tolerance = 1e-4) => expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);
const codes = ({ notes }) => notes.map(({ code }) => code);

/** 1.92073 is half of the 95% point of χ² on one degree of freedom. Solves d·(ln x − x + 1) = −1.92073 on one side of 1. */
function rateBound(failures, far) {
  let [inside, outside] = [1, far];
  for (let step = 0; step < 60; step++) {
    const middle = (inside + outside) / 2;
    if (failures * (Math.log(middle) - middle + 1) > -1.92073) inside = middle;
    else outside = middle;
  }
  return inside;
}

test("three Weibull modes match an independent fit and profile", async () => {
  const rows = readFileSync(new URL("fixtures/three-modes.csv", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const { fits, preferred, allModes, groupTests } = await fitRows(rows, { model: "weibull", at: 1000 });
  expect(preferred).toEqual(["Seal", "Bearing", "Impeller"].map((mode) => ({ mode, model: "weibull", method: "mle" })));
  expect(groupTests).toBeUndefined();
  [0.8756028, 2.3015367, 4.262324].forEach((shape, index) => near(fits[index].parameters.shape.estimate, shape));
  const [{ estimate, lower, upper }] = allModes.life;
  [1133.1105, 683.04147, 1549.44].forEach((age, index) => near([estimate, lower, upper][index], age));
  near(allModes.reliability[0].estimate, 0.91326327);
  near(allModes.mean.estimate, 3363.0781);
  [0.20911575, 0.35284398, 0.43804027].forEach((chance, index) => near(allModes.modes[index].chance, chance));
  near(allModes.modes[0].without.life[0].estimate, 2044.4676);
  near(allModes.modes[2].without.mean.estimate, 4370.1755);
});

describe("exponential modes, whose sum is exponential", () => {
  // 12 failures in 3,000 hours on test.
  const rows = [HEADER, "50,F,4,A", "100,F,5,A", "100,F,3,B", "200,S,10,"];

  test("have the pooled rate's life and interval, and chances in proportion to their failures", async () => {
    const { allModes, fits } = await fitRows(rows, { model: "exponential", forecast: 100, "cost-ratio": 5 });
    near(allModes.mean.estimate, 250);
    near(allModes.mean.lower, 250 / rateBound(12, 10));
    near(allModes.life[1].upper, (250 * Math.LN2) / rateBound(12, 0.01));
    near(allModes.modes[0].chance, 0.75);
    near(allModes.modes[0].without.mean.estimate, 1000);
    near(allModes.modes[0].without.mean.upper, 1000 / rateBound(3, 0.01));
    expect(allModes.forecast[0].running).toBe(10);
    near(allModes.forecast[0].estimate, -10 * Math.expm1(-0.4));
    expect(allModes.replacementAge.estimate).toBeNull();
    expect(fits.filter((fit) => fit.forecast || fit.replacement)).toEqual([]);
  });

  test("are the same as Weibulls with the shape held at 1", async () => {
    const { allModes } = await fitRows(rows, { model: "weibull", fix: "shape=1" });
    near(allModes.mean.lower, 250 / rateBound(12, 10));
  });

  test("get Wald intervals on the log scale when there are too many to profile", async () => {
    const many = Array.from({ length: 16 }, (_, mode) => `100,F,4,M${mode}`);
    const result = await fitRows([HEADER, ...many, "100,S,36,"], { model: "weibull", fix: "shape=1", life: "50%" });
    near(result.allModes.mean.upper, (10_000 / 64) * Math.exp(1.959964 / 8));
    expect(codes(result)).toContain("too-many-to-profile");
  }, 60_000);

  test("are analysed apart in each group, with only the modes that failed there", async () => {
    const grouped = [
      `${HEADER},site`,
      ...rows.slice(1).map((row) => `${row},North`),
      "10,F,2,B,South",
      "40,S,2,,South",
    ];
    const result = await fitRows(grouped, { model: "exponential" }, { by: "site" });
    expect(result.preferred.map(({ group, mode }) => `${group} ${mode}`)).toEqual(["North A", "North B", "South B"]);
    expect(result.allModes).toBeUndefined();
    [250, 50].forEach((mean, index) => near(result.allModesByGroup[index].mean.estimate, mean));
    expect(result.allModesByGroup[1].modes[0].without.mean).toEqual({ estimate: null });
  });
});

test.each(["xie", "lai", "weibull3, exponential", "gamma", "limited-failure", "sarhan-zaindin"])(
  "a unit with one mode designed out has the other's own %s interval",
  async (model) => {
    const rows = readFileSync(new URL("fixtures/three-modes.csv", import.meta.url), "utf8")
      .trim()
      .split("\n");
    const { fits, allModes } = await fitRows(
      rows.map((row) => row.replace("Impeller", "Bearing")),
      { model, life: "10%" },
    );
    const own = fits.find(({ mode, standIn }) => mode === "Bearing" && !standIn).life[0];
    for (const end of ["estimate", "lower", "upper"]) near(allModes.modes[0].without.life[0][end], own[end], 1e-3);
  },
);

test("modes in intervals, whose ages are scaled differently, still add their hazards", async () => {
  const rows = ["start,end,count,mode", "0,10,3,A", "10,20,4,A", "20,40,2,A", "10,20,2,B", "20,40,5,B", "40,80,3,B"];
  const result = await fitRows(rows, { model: "weibull", at: 25 });
  const alone = result.fits.map(({ parameters: { shape, scale } }) => (25 / scale.estimate) ** shape.estimate);
  near(result.allModes.reliability[0].estimate, Math.exp(-alone[0] - alone[1]), 1e-9);
  expect(codes(result)).toContain("modes-in-intervals");
});

describe("a mode whose one failure is the oldest unit", () => {
  const rows = [HEADER, ...[10, 25, 31, 48, 60, 77].map((age) => `${age},F,1,A`), "90,F,1,B"];

  test("leaves the whole unit without numbers if it has no fit", async () => {
    const result = await fitRows(rows, { model: "weibull" });
    expect(result.allModes).toBeUndefined();
    expect(codes(result)).toContain("mode-without-fit");
  });

  test("counts in the whole unit once a model fits it", async () => {
    const result = await fitRows(rows, { model: "weibull, exponential" });
    near(result.allModes.modes[0].without.mean.estimate, 341);
    expect(codes(result)).toContain("few-failures-in-mode");
  });
});

describe("the mode to fix first, in drawn samples", () => {
  async function verdicts(lives, runs) {
    let state = 12345;
    const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
    const named = [];
    for (let run = 0; run < runs; run++) {
      const rows = Array.from({ length: 80 }, () => {
        const [first, second] = lives.map(([shape, scale]) => scale * (-Math.log(uniform())) ** (1 / shape));
        const age = Math.min(first, second);
        return age > 100 ? "100,S,1," : `${age},F,1,${first < second ? "A" : "B"}`;
      });
      const { fixFirst } = (await fitRows([HEADER, ...rows], { model: "weibull", life: "10%" })).allModes;
      named.push(fixFirst.rivals.length === 0 ? fixFirst.mode : "neither");
    }
    return (verdict) => named.filter((each) => each === verdict).length / runs;
  }

  test("is seldom named when two modes have the same B10", async () => {
    const scaleFor = (shape) => 50 / (-Math.log(0.9)) ** (1 / shape);
    const shareOf = await verdicts(
      [1, 3].map((shape) => [shape, scaleFor(shape)]),
      100,
    );
    expect(shareOf("neither")).toBeGreaterThanOrEqual(0.9);
  }, 60_000);

  test("is the early one, though the other ends more units", async () => {
    const shareOf = await verdicts(
      [
        [0.7, 300],
        [6, 90],
      ],
      30,
    );
    expect(shareOf("A")).toBeGreaterThanOrEqual(0.9);
    expect(shareOf("B")).toBe(0);
  }, 60_000);
});

test("modes that failed at different stresses each keep their own way to use", async () => {
  const rows =
    `900 A 85, 1500 B 85, 2100 A 85, 2600 A 85, 3300 A 85, 4000 S 85, 400 A 105, 700 B 105, 950 B 105, 1200 A 105,
    1400 B 105, 1900 B 105, 120 B 125, 210 B 125, 260 A 125, 330 B 125, 410 B 125, 520 B 125`
      .split(",")
      .map((row) => row.trim().split(" "))
      .map(([hours, mode, celsius]) => `${hours},${mode === "S" ? "S," : `F,${mode}`},${celsius}`);
  // Either mode may come first.
  for (const order of [rows, rows.toReversed()]) {
    const table = ["", "hours,status,mode,celsius", ...order].join("\n    ");
    const keys = { model: "weibull", stress: "celsius=arrhenius", use: "celsius=55", life: "10%", plot: "none" };
    const [{ estimate, lower, upper }] = (await fitData(table, keys, { "failure-mode": "mode" })).allModes.life;
    // From test/reference/modes-under-stress.py.
    [3016.906, 213.738, 13067.256].forEach((expected, at) => near([estimate, lower, upper][at], expected));
  }
});

test("where many units outlive the data, a note says that the final shares are projected", async () => {
  // One failure in 100 months for each mode, so exp(−2 × 10/100) = 82% outlive 10 months.
  const rows = [HEADER, "5,F,4,Seal", "5,F,4,Shaft", "10,S,36,"];
  const { notes } = await fitRows(rows, { model: "exponential" }, { unit: "months" });
  expect(notes.find(({ code }) => code === "chances-projected").message).toContain(
    "About 82% of the units outlive an age of 10 months, where the data end",
  );
});
