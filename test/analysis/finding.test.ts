import { describe, expect, test } from "vitest";
import { sampleOf, scoreFinding } from "../../bench/finding/study";
import { truths } from "../../bench/finding/truths";
import { analyse } from "../../src/analysis/analyse";
import { resultText } from "../../src/view/text";
import { expectNear } from "../engine/support";
import { fitData, host } from "./support";

const WEAR = "176 477 541 571 606 632 786 852 887 898 1047 1067 1082 1131";
const SCATTERED = "176 186 289 289 347 399 436 771 836 1084 1104 1105 1117 1489 2430";
const said = (result) => resultText(result).replace(/\s+/g, " ");
const truthNamed = (start) => truths.find(({ name }) => name.startsWith(start));
const fit = (values, keys = {}, dataKeys = {}) => fitData(values, { plot: "none", ...keys }, dataKeys);

describe("on samples whose truth is known", () => {
  const score = (name, runs) => scoreFinding(truthNamed(name), runs, (request) => analyse(request, host));

  // The limits are three standard errors from 95% coverage and a 5% rate of error.
  test("a Weibull is named, and its B10 is covered without much more width", async () => {
    const { covered, namesWeibull, width, falseShape } = await score("Weibull 1.5", 40);
    expect(covered).toBeGreaterThanOrEqual(0.85);
    expect(namesWeibull).toBeGreaterThanOrEqual(0.85);
    expect(width).toBeLessThanOrEqual(1.35);
    expect(falseShape).toBeLessThanOrEqual(0.1);
  });

  test("a constant hazard is seldom given a shape, and never called constant", async () => {
    const { falseShape, rightShape } = await score("constant", 30);
    expect(falseShape).toBeLessThanOrEqual(0.17);
    expect(rightShape).toBe(0);
  });

  test("early failures with wear are mostly called a bathtub", async () => {
    const { rightShape, falseShape } = await score("early failures", 12);
    expect(rightShape).toBeGreaterThanOrEqual(0.5);
    expect(falseShape).toBe(0);
  });
});

// The Weibull's estimates and own bounds are from a separate SciPy program.
test.each([
  [SCATTERED, 184.6660917, 63.69380202, 357.2106117],
  [WEAR, 429.7542764, 254.6169368, 581.4972924],
])("no special case narrows the Weibull's bounds on %s", async (values, estimate, lower, upper) => {
  const { findings, preferred } = await fit(values, { life: "10%" });
  expect(preferred).toEqual([{ model: "weibull", method: "mle" }]);
  const [{ life, plausible }] = findings;
  expectNear(life[0].estimate, estimate, 1e-6);
  expect(life[0].lower).toBeLessThan(lower);
  expect(life[0].upper).toBeGreaterThan(upper);
  expect(plausible.filter((name) => ["rayleigh", "exponential", "chen", "linear-rate"].includes(name))).toEqual([]);
});

test.each([WEAR, "3 900+ 950", "wang", "early"])("the finding on %s is the same in any unit of time", async (name) => {
  const drawn = {
    wang: "5 11 21 31 46 75 98 122 145 165 196 224 245 293 321 330 350 420",
    early: sampleOf(truthNamed("early"), 0),
  };
  const inUnit = async (factor) => {
    const values = (drawn[name] ?? name).replace(/[\d.]+(e[+-]?\d+)?/g, (age) => String(age * factor));
    return (await fit(values, { at: 200 * factor })).findings[0];
  };
  const [plain, ...others] = await Promise.all([1, 1e-3, 3600].map(inUnit));
  others.forEach(({ model, plausible, hazardShape, life, reliability }, index) => {
    expect([model, plausible, hazardShape]).toEqual([plain.model, plain.plausible, plain.hazardShape]);
    for (const end of ["estimate", "lower", "upper"]) {
      expectNear(life[0][end] / [1e-3, 3600][index], plain.life[0][end], 1e-3);
      expectNear(reliability[0][end], plain.reliability[0][end], 1e-3);
    }
  });
});

test("plain wear-out is no bathtub, and is given no burn-in", async () => {
  const result = await fit(WEAR, { "cost-ratio": 5 });
  expect(result.findings[0]).toMatchObject({ hazardShape: "increasing", burnIn: { estimate: null } });
  expect(said(result)).toMatch(
    /10% fail by .*The hazard rises with age.*replace at age.*bounds allow for (all \d+ plausible models|each plausible model: weibull)/,
  );
});

test("where the data cannot tell, the finding says so and advises nothing", async () => {
  const result = await fit("wang.csv", { "cost-ratio": 10 });
  expect(result.findings[0]).toMatchObject({ hazardShape: "unclear", replacementAge: { estimate: null } });
  expect(said(result)).toMatch(
    /cannot tell whether the hazard rises or falls.*cannot tell whether planned replacement pays/,
  );
  expect(said(result)).not.toMatch(/makes no difference|replace at age|Burn-in to/);
});

test("a model asked for alone keeps its own bounds, and its turn needs evidence", async () => {
  const { findings, fits } = await fit("wang.csv", { model: "xie" });
  expect(fits[0].hazardShape).toBe("bathtub");
  expect(findings[0]).toMatchObject({ hazardShape: "unclear", plausible: ["xie"], burnIn: { estimate: null } });
  expect(findings[0].life[0].lower).toBe(fits[0].life[0].lower);
  expect((await fit("aarset.csv", { model: "xie" })).findings[0].hazardShape).toBe("bathtub");
});

test("a bathtub is seen through inspections", async () => {
  const counts = [60, 15, 9, 7, 8, 12, 22, 35, 24];
  const rows = counts.map((count, index) => `\n    ${10 * index},${10 * index + 10},${count}`).join("");
  expect((await fit(`\n    start,end,count${rows}`)).findings[0].hazardShape).toBe("bathtub");
});

test.each([
  [{ model: "exponential" }, "constant"],
  [{ model: "weibull", fix: "shape=2" }, "increasing"],
])("a shape that %o forces is said to be assumed", async (keys, hazardShape) => {
  const result = await fit("wang.csv", keys);
  expect(result.findings[0]).toMatchObject({ hazardShape, assumedShape: "by-request" });
  expect(said(result)).toContain("assumes, and does not show");
});

test.each(["100", "100 100 100", "50 100+ 100+ 100+"])("%s cannot tell any shape, and has a region", async (values) => {
  const result = await fitData(values);
  expect(result.findings[0]).toMatchObject({ hazardShape: "unclear", assumedShape: "for-want-of-failures" });
  expect(said(result)).toContain("these figures assume one");
  const { display } = result.fits.find(({ model }) => model === result.findings[0].model);
  expect(display.region ?? display.profiles[0]).toBeDefined();
});

test("no model wins for want of the Weibull's AICc", async () => {
  expect((await fit("100 101 102")).findings[0]).toMatchObject({ model: "weibull", plausible: ["weibull"] });
});

test("a B10 beyond the oldest unit comes second, as a projection", async () => {
  const result = await fit("\n    time,status,count\n    20,F,2\n    300,F,2\n    800,F,1\n    1000,S,995");
  const [{ life, failedByOldest }] = result.findings;
  expect(life[0].projected).toBe(true);
  // Five of 1,000 have failed, whose Clopper–Pearson interval is 0.16% to 1.16%.
  expectNear(failedByOldest.estimate, 0.005, 0.01);
  expectNear(failedByOldest.lower, 0.0016, 0.15);
  expectNear(failedByOldest.upper, 0.0116, 0.15);
  expect(said(result)).toMatch(/0\.5\d*% fail by age 1,000, the oldest age seen \(95%.*?\)\. B10 is only a projection/);
});

test.each([{ interval: "wald-log" }, { interval: "exact" }, { method: "mps" }])(
  "with %o the bounds are the fit's own",
  async (keys) => {
    const {
      findings: [finding],
      fits,
    } = await fit(WEAR, keys);
    const own = fits.find(({ model }) => model === "weibull");
    expect([finding.model, finding.plausible, finding.interval]).toEqual(["weibull", ["weibull"], own.interval]);
    expect(finding.life[0].lower).toBe(own.life[0].lower);
  },
);

test("a fit that reduces to another model has that model's shape and answers", async () => {
  let reduced = 0;
  for (let run = 0; run < 12; run++) {
    const { fits } = await fit(sampleOf({ ...truthNamed(run % 3 ? "Weibull 0.7" : "Weibull 1.5"), size: 15 }, run), {
      "cost-ratio": 4,
    });
    for (const each of fits.filter(({ reducesTo, standIn }) => reducesTo && !standIn)) {
      const simpler = fits.find(({ model }) => model === each.reducesTo);
      expect(each.hazardShape).toBe(simpler.hazardShape);
      for (const name of ["mean", "hazardMinimum", "burnIn", "replacementAge"]) {
        if (simpler[name].estimate === null) expect(each[name].estimate).toBeNull();
        else expectNear(each[name].estimate, simpler[name].estimate, 1e-3);
      }
      if (each.model === "xie" && each.hazardShape === "decreasing") reduced++;
    }
  }
  expect(reduced).toBeGreaterThan(0);
});
