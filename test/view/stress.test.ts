import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { checkCells } from "../../src/language/checker";
import { compose } from "../../src/view/compose";
import { effectWords } from "../../src/view/stress/effects";
import { themes } from "../../src/view/plots/theme";
import { draw, figuresOf, stable } from "./drawing";
import { example, fit } from "./results";

const checked = (keys) => checkCells([`data lab\n  values: 1\nfit lab\n  ${keys.join("\n  ")}`])[0];
const requestOf = (keys) => checked(keys).blocks[1].request;
const HEAT = ["stress: temp=arrhenius", "use: temp=130", "temperature: celsius"];

function motorettes(keys = [], models = ["weibull"]) {
  const { stress, use, temperature, plot, at, life } = requestOf([...HEAT, ...keys]);
  return fit([example("motorettes")], models, { stress, use, temperature, plot, at, life });
}

const ofRows = (rows, keys) =>
  analyse(
    { ...requestOf(["model: weibull", ...keys]), data: [{ kind: "data", name: "lab", file: "lab.csv" }] },
    { readFile: () => Promise.resolve(Buffer.from(rows.join("\n"))), progress() {} },
  );

const said = (result) => compose(result).flatMap((section) => (section.kind === "paragraph" ? section.text : []));
const rowsOf = ({ chart }) => chart.spec(themes.light).layer.flatMap(({ data }) => data.values);

// R's survreg gives B10 = 22,797 hours at 130 °C, and 0.838 eV.
test("the finding and the answers say where they hold, and the effect is an activation energy", async () => {
  const [, finding, asked, effect] = said(await motorettes(["at: 20000"]));
  expect(finding).toMatch(/^At 130 °C, 10% fail by 23,000 hours \(95%: .*casts doubt/);
  expect(asked).toMatch(/^At 130 °C, 93(\.\d)?% still work at 20,000 hours/);
  expect(effect).toMatch(/^The activation energy is 0\.84 eV \(95%: /);
});

test("an age brought to use never passes for a unit's own", async () => {
  const result = await motorettes(["life: 90%", "plot: qq, probability"]);
  expect(said(result)[1]).toMatch(/as far as the test's wear reaches.*B90 is only a projection/);
  for (const figure of figuresOf(result)) {
    expect(figure.title).toMatch(/at use$/);
    const tips = rowsOf(figure).flatMap(({ tip }) => tip ?? []);
    expect(tips.length).toBeGreaterThan(17);
    for (const tip of tips) expect(tip).toMatch(/with the wear of age [\d,]+ hours at use/);
  }
});

test.each([
  ["power", { use: 5 }, [-1.6, -2.2, -1], "Life goes as Load^-1.6 (95%: -2.2 to -1.0)."],
  [
    "linear",
    { use: 5 },
    [-0.02, -0.03, -0.01],
    "Each rise of 10 kN in Load multiplies life by 0.82 (95%: 0.74 to 0.91).",
  ],
  [
    "levels",
    { use: "A" },
    [Math.log(2), -0.5, 1.5],
    "With Load (kN) = B, life is 2.0 times as long as with A (95%: 0.60 to 4.5), but these data cannot rule out no effect at all.",
  ],
])("an effect of the law %s is put in words", (law, use, [estimate, lower, upper], words) => {
  const stress = { stress: "Load (kN)", law, ...use };
  expect(effectWords([{ ...stress, category: "B", estimate, lower, upper }], [stress], { level: 0.95 })).toBe(words);
});

test("the Stress tab counts each condition's units and failures, and words both tests", async () => {
  const result = await motorettes();
  const { rows } = compose(result)
    .flatMap(({ tables = [] }) => tables)
    .find(({ name }) => name === "conditions");
  expect(rows.map(({ cells }) => cells.slice(0, 3).join())).toEqual(["150,10,0", "170,10,7", "190,10,5", "220,10,5"]);
  expect(said(result).join("\n")).toMatch(/The shape differs.*2 degrees.*\nLife at the conditions strays.*1 degree/);
});

test("the plots of a stress lead, and show the units at their real ages", async () => {
  const figures = figuresOf(await motorettes());
  expect(figures.map(({ name }) => name)).toEqual(["conditions", "life-stress", "residuals"]);
  for (const figure of figures) {
    await draw(figure, themes.dark);
    await expect(stable((await draw(figure)).svg)).toMatchFileSnapshot(`snapshots/stress-${figure.name}.svg`);
  }
  const rows = rowsOf(figures[1]);
  expect(rows.find(({ tip }) => tip?.startsWith("Line 2 "))).toMatchObject({ y: 8064, failed: false });
  expect(rows.find(({ isUse, series }) => isUse && series === "B10").y / 22_797).toBeCloseTo(1, 3);
});

test("only the preferred fit has bands, and nothing is computed for plots that are not drawn", async () => {
  const { fits } = await motorettes([], ["weibull", "lognormal"]);
  expect(fits.map(({ display }) => "lower" in display.stress.lives[0].lives[0])).toEqual([true, false]);
  const bare = await motorettes(["plot: none"]);
  expect([bare.display.observed[0].tested, bare.fits[0].display.stress]).toEqual([undefined, undefined]);
});

test("a fit with no stress has none of these plots", async () => {
  await expect(fit([example("wang")], ["exponential"], { plot: ["residuals"] })).rejects.toThrow(/needs “stress”/);
  const { display } = await fit([example("wang")], ["exponential"], { plot: requestOf(["plot: all"]).plot });
  expect(display.plots).toContain("ttt");
  expect(display.plots).not.toContain("residuals");
});

test("a large test is thinned, and its categories never reach an expression", async () => {
  const rows = Array.from({ length: 3000 }, (_, row) => {
    const load = 1 + row / 1000;
    return `${(100 * Math.sqrt(-Math.log((((row * 37) % 101) + 0.5) / 101))) / load},${load},${row % 2 ? "A" : "d.[0]'"}`;
  });
  const figures = figuresOf(
    await ofRows(["hours,load,maker", ...rows], ["stress: load=power, maker=levels", "use: load=1, maker=A"]),
  );
  expect(figures.map(({ title }) => title)).toEqual([
    "Weibull paper at use",
    "Life against load",
    "Life against maker",
    "Residuals",
  ]);
  for (const figure of figures) {
    expect(rowsOf(figure).length).toBeLessThan(600);
    JSON.stringify((await draw(figure)).spec, (key, value) => {
      if (["signal", "expr", "test", "field"].includes(key)) expect(JSON.stringify(value)).not.toContain("d.[0]");
      return value;
    });
  }
});

test.each([
  ["Volts", " kV", "Volts = 5 kV"],
  ["Volts", "V", "Volts = 5 V"],
  ["Volts (kV)", "", "Volts = 5 kV"],
  ["Volts (peak)", " kV", "Volts = 5 kV"],
])("the finding gives use in the unit of %j with cells in %j", async (header, unit, phrase) => {
  const rows = [10, 20].flatMap((volts) => [900, 1500, 2100, 3200].map((wear) => `${wear / volts},${volts}${unit}`));
  const result = await ofRows([`Hours,${header}`, ...rows], ["stress: Volts=power", "use: Volts=5", "plot: none"]);
  expect(said(result)[1]).toContain(`At ${phrase},`);
});
