import { expect, test } from "vitest";
import { compose } from "../../src/view/compose";
import { figuresIn } from "../../src/view/document";
import { fitData } from "../analysis/support";
import { expectNear } from "../engine/support";
import { draw, stable } from "./drawing";

const table = (...rows) => rows.map((row) => `\n    ${row}`).join("");
const said = (result, role) => compose(result).flatMap((section) => (section.role === role ? section.text : []));
const codes = ({ notes }) => notes.map(({ code }) => code);

/** Every lot loses exactly a tenth of its survivors each month. */
const TENTHS = table(
  "Month,Sold,2025-02,2025-03,2025-04",
  "2025-01,1000,100,90,81",
  "2025-02,1000,,100,90",
  "2025-03,1000,,,100",
);
const constantRate = { model: "exponential" };

test("with a tenth returning each month, a tenth of the survivors come back next", async () => {
  const result = await fitData(TENTHS, { ...constantRate, forecast: "2" });
  const { periods, total, lots } = result.findings[0].returns;
  const survivors = 729 + 810 + 900;
  periods.forEach(({ estimate }, month) => expectNear(estimate, survivors * 0.1 * 0.9 ** month, 1e-6));
  expectNear(total.estimate, survivors * 0.19, 1e-6);
  lots.forEach(({ expected, returned }) => expectNear(expected, returned, 1e-6));
  // The count's variance is 2439·0.1·0.9, and its mean's is 2439²·0.1·0.9/5610.
  const reach = 1.96 * Math.sqrt(survivors * 0.09 * (1 + survivors / 5610));
  expect(Math.abs(periods[0].prediction.upper - periods[0].prediction.lower - 2 * reach)).toBeLessThan(1.5);
  expect(said(result, "finding")[0]).toMatch(
    /^Expect about 24\d returns \(95%: 2[01]\d to 2[78]\d\) in .*2025.*, and about 46\d \(95%: .*\) in the next 2 months\.$/,
  );
  expect(result.data.ages).toContainEqual({ from: 1, to: 2, count: 180 });
  expect(codes(result)).toEqual(["forecast-past-the-data", "late-reports"]);
});

test("a warranty ends the forecast, and sales to come join it", async () => {
  const result = await fitData(`${TENTHS}${table("2025-04,500,,,")}`, constantRate, { warranty: 3 });
  const { periods, withinWarranty } = result.findings[0].returns;
  expect(periods.map(({ estimate }) => Number(estimate.toFixed(2)))).toEqual([81 + 90 + 50, 81 + 45, 40.5]);
  expectNear(withinWarranty.estimate, 1 - 0.9 ** 3, 1e-6);
  expect(said(result, "asked")[0]).toMatch(/27.*within the warranty of 3 months.*includes 500 units still to be sold/);
  expect(codes(result)).toEqual(["late-reports"]);
});

test("sales that come after the forecast's end are not said to be in it", async () => {
  const sales = table("2025-04,500,,,", "2025-05,700,,,");
  const result = await fitData(`${TENTHS}${sales}`, { ...constantRate, forecast: "1" });
  expectNear(result.findings[0].returns.total.estimate, (729 + 810 + 900 + 500) * 0.1, 1e-6);
  expect(said(result, "asked")[0]).toContain("includes 500 units still to be sold");
});

test("with every unit past its warranty, nothing is to come", async () => {
  const result = await fitData(TENTHS, { ...constantRate, forecast: "6" }, { warranty: 1 });
  expect(said(result, "finding")).toEqual(["Every unit is past its warranty, so no more returns are to come."]);
  expect(result.fits[0].forecast).toMatchObject([{ estimate: 0, running: 0, spares: 0 }]);
});

test("a warranty also ends the forecast of ordinary life data", async () => {
  const [fit] = (await fitData("2 6 4+ 8+ 15+", { ...constantRate, forecast: "5" }, { warranty: 10 })).fits;
  const rate = 2 / 30;
  expectNear(fit.forecast[0].estimate, 2 - Math.exp(-5 * rate) - Math.exp(-2 * rate), 1e-6);
  expect(fit.forecast[0].running).toBe(2);
});

test("the lot that was drawn with half the life is the one that is marked, and the plots lead", async () => {
  const result = await fitData("claims.csv", { model: "weibull" }, { warranty: 24 });
  expect(result.findings[0].returns.lots.filter(({ odd }) => odd).map(({ lot }) => lot)).toEqual(["Jul 2025"]);
  expect(said(result, "finding")[0]).toMatch(/But more came back from the sales of Jul 2025 than chance allows\./);
  const figures = figuresIn(compose(result));
  expect(figures.map(({ name }) => name)).toEqual(["returns", "lots", "cdf"]);
  for (const figure of figures.slice(0, 2))
    await expect(stable((await draw(figure)).svg)).toMatchFileSnapshot(`snapshots/warranty-${figure.name}.svg`);
});

test("a wall of failures that the data show nothing of does not widen the forecast", async () => {
  const result = await fitData(TENTHS, { model: "weibull, sarhan-zaindin", forecast: "1" });
  const wall = result.fits.find(({ model }) => model === "sarhan-zaindin").forecast[0].upper;
  // Such a wall would take all 729 survivors of the oldest lot.
  expect(wall).toBeGreaterThan(729);
  expect(result.findings[0].returns.periods[0].prediction.upper).toBeLessThan(1.25 * 243.9);
});
