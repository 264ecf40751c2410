import { expect, test } from "vitest";
import { compose, composeScreen } from "../../src/view/compose";
import { figuresIn } from "../../src/view/document";
import { screenOf } from "../../src/view/screen-html";
import { carriedOver } from "../../src/view/selection";
import { withTerms } from "../../src/view/terms";
import { example, fit, read } from "./results";

const result = await fit([example("aarset", { unit: "h" })], ["weibull", "weibull3", "sarhan-zaindin"]);
const screen = (shown, { opened = [], tab = undefined, plots = undefined } = {}) =>
  screenOf(composeScreen(shown, undefined, plots), { opened: new Set(opened), tab });
const tablesOf = ({ sections }) => sections.flatMap(({ tables = [] }) => tables);
const namesOf = (shown) => tablesOf(shown).map(({ name }) => name);

test("the finding, the model and the plots come before the warnings and the tabs", () => {
  expect(screen(result).html).toMatch(
    /class="reading".*class="finding".*class="model".*"qq".*"hazard".*"region".*class="notes".*role="tablist"/s,
  );
});

test("only the open tab is drawn", () => {
  expect(namesOf(screen(result))).toContain("lives");
  expect(namesOf(screen(result))).not.toContain("ranking");
  expect(namesOf(screen(result, { tab: "models" }))).toEqual(["ranking"]);
});

test("a model with no fit folds into a line, which opens on its reason", () => {
  const shown = screen(result, { tab: "models", opened: ["unranked"] });
  const [ranked, folded] = tablesOf(shown).map(({ rows }) => rows.map(({ about }) => `${about.model} ${about.method}`));
  expect(folded).toEqual(["weibull3 mle"]);
  expect(ranked).not.toContain("weibull3 mle");
  expect(shown.html).toContain("Not ranked: weibull3 has no fit.");
});

test("a data result is one line until it is opened", async () => {
  const data = await read(example("wang"));
  expect(screen(data).html).not.toMatch(/<table|<figure/);
  expect(screen(data, { opened: ["data"] }).html).toMatch(/<table class="preview".*data-plot="ttt"/s);
});

test("a place shows the plot that was chosen for it", () => {
  const { html, sections } = screen(result, { plots: [{ plot: "hazard" }, { plot: "ttt" }] });
  expect(figuresIn(sections).map(({ name }) => name)).toEqual(["hazard", "ttt"]);
  expect(html).toMatch(/value="hazard" selected.*value="ttt" selected/s);
});

test("a tiny factor is also given as the age at which its term reaches 1", () => {
  const { beta, gamma } = result.fits.find(({ model }) => model === "sarhan-zaindin").parameters;
  const ages = [...screen(result).html.matchAll(/reaches 1 at age ([\d.]+) h/g)].map(([, age]) => Number(age));
  expect(ages).toHaveLength(1);
  // Four digits of the age, raised to a power of 87, hold the term to half a percent.
  expect(Math.abs(beta.estimate * ages[0] ** gamma.estimate - 1)).toBeLessThan(0.006);
});

test("a report can have every group in full", async () => {
  const groups = Array.from({ length: 8 }, (_, lot) => ({
    kind: "data",
    name: `lot${lot}`,
    values: `3 5 8 ${13 + lot}`,
  }));
  const many = await fit(groups, ["weibull"], { plot: ["qq"] });
  const sections = compose(many, undefined, { everyGroup: true });
  expect(namesOf({ sections }).filter((name) => name === "parameters")).toHaveLength(8);
  expect(figuresIn(sections)).toHaveLength(8);
});

test("a choice follows its fit into a result of another order", () => {
  expect(carriedOver([0], result, { ...result, fits: result.fits.toReversed() })).toEqual([result.fits.length - 1]);
  expect(carriedOver([0], result, { ...result, fits: result.fits.slice(1) })).toBeUndefined();
});

test("a whole term is marked once, and the rest stays text", () => {
  const html = withTerms("<b> B10, B10, B1.5 and hazard.csv");
  expect(html.replace(/ title="[^"]+"/, "")).toBe("&#60;b&#62; <abbr>B10</abbr>, B10, B1.5 and hazard.csv");
});
