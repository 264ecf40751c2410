import { beforeAll, expect, test } from "vitest";
import { compose, composeScreen } from "../../src/view/compose";
import { figuresIn } from "../../src/view/document";
import { themes } from "../../src/view/plots/theme";
import { nextSteps } from "../../src/view/sections/next-steps";
import { firstSelection, select } from "../../src/view/selection";
import { resultText } from "../../src/view/text";
import { fitData } from "../analysis/support";
import { draw } from "./drawing";

const pumps = (keys) =>
  fitData("pump-modes.csv", { model: "weibull, lognormal", ...keys }, { "failure-mode": "cause" });
const textsOf = (parts, role) => parts.filter((part) => part.role === role).map(({ text }) => text);
const rowsOf = (parts) => parts.find(({ kind }) => kind === "tables").tables[0].rows;

let result;
beforeAll(async () => {
  result = await pumps({ life: "30%", forecast: 6, "cost-ratio": 5 });
});

test("the screen leads with the mode to fix, and shows that mode", () => {
  const screen = composeScreen(result);
  expect(textsOf(screen, "finding")).toEqual([
    expect.stringMatching(/^Fix Bearing first: .* With all modes, 30% fail by/),
  ]);
  expect(
    rowsOf(screen)
      .filter(({ choice }) => choice.selected)[0]
      .cells.slice(0, 2),
  ).toEqual(["Bearing", "43"]);
});

test("it says when the data cannot tell", async () => {
  expect(textsOf(composeScreen(await pumps({})), "finding")[0]).toMatch(/^These data cannot tell .* Bearing or Seal/);
});

test("a row chooses its mode, whose ranking has no other mode's fits", () => {
  const seal = rowsOf(composeScreen(result))[0].choice.fit;
  const screen = composeScreen(result, select(result, firstSelection(result), seal));
  expect(textsOf(screen, "answer")[0]).toMatch(/^Seal alone: /);
  const ranking = screen.at(-1).tabs.find(({ name }) => name === "models");
  expect(rowsOf(ranking.content()).map(({ choice }) => result.fits[choice.fit].mode)).toEqual(["Seal", "Seal"]);
});

test("spares and the replacement age are given once, and are no longer offered", () => {
  const text = resultText(result).replaceAll(/\s+/g, " ");
  expect([/spares will do/g, /replace at/g, /independent/g].map((words) => text.match(words).length)).toEqual([
    1, 1, 1,
  ]);
  const { steps } = composeScreen(result).find(({ kind }) => kind === "next-steps");
  expect(steps.map(({ edit }) => edit.ask.key)).toEqual(["at"]);
});

test("the plots of all modes lead, with every failure, and every plot draws", async () => {
  const figures = figuresIn(compose(result));
  expect(figures.map(({ name }) => name).slice(0, 3)).toEqual(["modes", "mode-hazards", "cost"]);
  const [paper] = await Promise.all(figures.map((figure) => draw(figure)));
  for (const mode of ["Seal", "Bearing", "Impeller", "Together"]) expect(paper.svg).toContain(mode);
  const dots = paper.spec.data.find(({ values }) => values?.[0]?.tip?.includes("had failed")).values;
  expect(dots.filter(({ series }) => series === "Impeller")).toHaveLength(13);
});

test("a mode keeps its colour in its own plot, and the whole unit is neutral", () => {
  const { series, neutral } = themes.light;
  const figures = figuresIn(compose(result));
  const specOf = (title) => JSON.stringify(figures.find((figure) => figure.title === title).chart.spec(themes.light));
  expect(specOf("Probability by mode")).toContain(JSON.stringify([...series.slice(0, 3), neutral]).slice(0, -1));
  ["Seal", "Bearing", "Impeller"].forEach((mode, place) => {
    expect(new RegExp(series.join("|")).exec(specOf(`Q-Q plot: ${mode} (lognormal)`))[0]).toBe(series[place]);
  });
});

test("plot can name a plot of all modes, but not for data without modes", async () => {
  const figures = figuresIn(compose(await pumps({ plot: "mode-hazards" })));
  expect(figures.map(({ name }) => name)).toEqual(["mode-hazards"]);
  const plain = (plot) => fitData("1 2 3", { model: "exponential", plot });
  await expect(plain("modes")).rejects.toMatchObject({
    place: { key: "plot" },
    message: expect.stringContaining("failure-mode"),
  });
  expect((await plain("all")).display.plots).not.toContain("modes");
  expect((await pumps({ plot: "qq, hazard, region" })).display.plots).toEqual(["qq", "hazard", "region"]);
});

test("groups each get their sentence and plots, and one with an unfitted mode says why it has none", async () => {
  const north = [10, 25, 31, 48, 60, 77].map((age, index) => `${age},${index % 3 ? "A" : "B"},North`);
  const values = ["", "time,mode,site", ...north, "5,A,South", "9,A,South", "20,B,South"].join("\n    ");
  const grouped = await fitData(values, { model: "weibull" }, { "failure-mode": "mode", by: "site" });
  const screen = composeScreen(grouped);
  expect(textsOf(screen, "finding")).toEqual([
    expect.stringMatching(/^North: .*With all modes/),
    expect.stringMatching(/^South: A mode has no estimate/),
  ]);
  expect(
    rowsOf(screen)
      .map(({ cells }) => cells[0])
      .sort(),
  ).toEqual(["North: A", "North: B", "South: A", "South: B"]);
  const report = compose(grouped, undefined, { everyGroup: true });
  await Promise.all(
    figuresIn(report)
      .filter(({ chart }) => chart)
      .map((figure) => draw(figure)),
  );
  expect(resultText(grouped)).toContain("South: No fit has an estimate for B");
});

test("a mode that is called Together is not drawn as the whole unit", async () => {
  const rows = [10, 25, 31, 48, 60, 77].map((age, index) => `${age},${index % 2 ? "Together" : "Apart"}`);
  const values = ["", "time,mode", ...rows].join("\n    ");
  const fitted = await fitData(values, { model: "weibull" }, { "failure-mode": "mode" });
  for (const { chart } of figuresIn(compose(fitted)).slice(0, 2)) {
    const curves = new Set(chart.numbers().rows.map(({ cells }) => cells[0]));
    expect(curves).toEqual(new Set(["Apart", "Together", "Together (all modes)"]));
  }
});

test("with no answer for the whole unit, each next step's button takes the step that it names", async () => {
  const values = ["", "time,mode", "5,A", "9,A", "14,A", "20,B"].join("\n    ");
  const fitted = await fitData(values, { model: "weibull" }, { "failure-mode": "mode" });
  expect(fitted.allModes).toBeUndefined();
  const { steps } = composeScreen(fitted).find(({ kind }) => kind === "next-steps");
  expect(steps.map(({ edit }) => edit.ask.key)).toEqual(["at"]);
  // The renderer finds a button's step by its place in this list.
  expect(nextSteps(fitted)).toEqual(steps);
});

test("a terminal, which has no next steps, says that a column may hold the causes", async () => {
  expect(resultText(await fitData("pump-modes.csv", { model: "exponential" }))).toMatch(/“cause” may hold the causes/);
});
