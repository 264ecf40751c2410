import { expect, test } from "vitest";
import { expectNear } from "../engine/support";
import { fitData } from "./support";

// Bounds and extents are from a separate SciPy program.
test.each([
  ["aarset.csv", "weibull", { shape: [0.7330877433, 1.202524688], scale: [32.67657067, 61.00563506] }],
  [
    "aarset.csv",
    "lai",
    { a: [0.0247821056, 0.1341765148], b: [0.1692412328, 0.611585514], lambda: [0.01416635106, 0.03319826024] },
  ],
  ["type1-b.csv", "weibull", { shape: [1.536327205, 2.822575692], scale: [0.6480544762, 0.9077880517] }],
  ["appliances.csv", "chen", { alpha: [0.1694851104, 0.3442719381], beta: [0.4529189718, 0.6057522029] }],
])("likelihood intervals on %s for %s", async (file, model, expected) => {
  const [{ parameters }] = (await fitData(file, { model })).fits;
  for (const [name, [lower, upper]] of Object.entries(expected)) {
    expectNear(parameters[name].lower, lower, 1e-5);
    expectNear(parameters[name].upper, upper, 1e-5);
  }
});

test.each([
  ["aarset.csv", { model: "weibull", region: "shape, scale" }, [0.6848932064, 1.271694324, 29.95324898, 66.16922716]],
  ["aarset.csv", { model: "lai", region: "b, lambda" }, [0.1339185597, 0.6867420806, 0.01198628378, 0.03578985859]],
  [
    "type1-c.csv",
    { model: "sarhan-zaindin", fix: "alpha=0.1", region: "beta, gamma" },
    [0.3064134825, 2.832809795, 0.4783361497, 3.328622076],
  ],
])("the extent of a region on %s with %o", async (file, keys, expected) => {
  const [{ closed, outline }] = (await fitData(file, keys)).fits[0].regions;
  const extent = [0, 1].flatMap((axis) =>
    [Math.min, Math.max].map((end) => end(...outline.flat().map((point) => point[axis]))),
  );
  expect(closed).toBe(true);
  extent.forEach((value, index) => expectNear(value, expected[index], 1e-3));
});

test("the criteria count free parameters only", async () => {
  const [fit] = (await fitData("type1-a.csv", { model: "sarhan-zaindin", fix: "gamma=2" })).fits;
  expectNear(fit.aic, 15.80296813, 1e-8);
  expectNear(fit.aicc, 15.80296813 + 12 / 7, 1e-8);
  expectNear(fit.bic, 2 * 5.901484066 + 2 * Math.log(10), 1e-8);
  expect(fit.parameters.gamma).toEqual({ estimate: 2, fixed: true });
});

test("a parameter beyond a double is given as its logarithm", async () => {
  const [{ parameters }] = (
    await fitData("100012 100031 100038 100046 100050 100057 100063 100071", { model: "lai", fix: "lambda=0" })
  ).fits;
  expect(parameters.a.log10).toBe(true);
  expectNear(parameters.a.estimate, -6837.527139 * Math.log10(100054), 1e-5);
});

test("it is refused when no fit applies", async () => {
  await expect(fitData("100+ 200+", { model: "weibull" })).rejects.toThrow(/no failures/);
});

test("a closed region is drawn whole at every level", async () => {
  const { contours } = (await fitData("aarset.csv", { model: "lai" })).fits[0].display.region;
  expect(contours.map(({ level, clipped, outline }) => [level, clipped, outline.length])).toEqual([
    [0.9, false, 1],
    [0.95, false, 1],
    [0.99, false, 1],
  ]);
});

test.each([
  [{ unit: "months" }, "No unit is older than 86 months, so the reliability at 100 months rests on"],
  [{}, "No unit is older than 86, so the reliability at 100 rests on"],
])("an answer past the oldest unit is flagged, in the unit of the data", async (dataKeys, sentence) => {
  const [{ notes }] = (await fitData("aarset.csv", { model: "weibull", at: 100, plot: "none" }, dataKeys)).fits;
  expect(notes.find(({ code }) => code === "past-the-data").message).toContain(sentence);
});
