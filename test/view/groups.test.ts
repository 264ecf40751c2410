import { expect, test } from "vitest";
import { compose } from "../../src/view/compose";
import { firstSelection, select } from "../../src/view/selection";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { example, fit } from "./results";

const group = (name, scale) => {
  const values = Array.from({ length: 10 }, (_, index) => scale * (index + 1)).join(" ");
  return { kind: "data", name, values };
};
const tableOf = (sections, name) => sections.flatMap(({ tables = [] }) => tables).find((table) => table.name === name);
const flowing = (result) => resultText(result).replace(/\s+/g, " ");

test("groups get a table, and a sentence on whether they differ", async () => {
  const result = await fit([group("north", 2), group("south", 20)], ["exponential"]);
  // Means of 11 and 110: B10 is −ln 0.9 times the mean, and χ² is 20 ln(60.5² / 1210).
  expect(tableOf(compose(result), "groups").rows.map(({ cells }) => cells.slice(0, 7))).toEqual([
    ["north", "10", "10", "0", "exponential", "1.159", expect.stringMatching(/^0\.\d+ to 2\.\d+$/)],
    ["south", "10", "10", "0", "exponential", "11.59", expect.stringContaining(" to ")],
  ]);
  expect(flowing(result)).toMatch(/The groups differ by more than chance \(p < 0\.0001\).*χ² = 22\.14 on 1 degree /);
});

test("groups that are alike, or have no test, say so", async () => {
  const groups = [group("a", 2), group("b", 2)];
  expect(flowing(await fit(groups, ["weibull"]))).toContain("cannot tell the groups apart (p = 1.0000)");
  expect(flowing(await fit(groups, ["weibull"], { method: ["rrx"] }))).toContain("could not be tested");
});

test("of 100 groups, only the chosen one has details, notes and plots", async () => {
  const groups = Array.from({ length: 100 }, (_, index) => group(`lot${index}x`, index + 1));
  const result = await fit(groups, ["weibull", "rayleigh"], { plot: ["qq", "ttt"] });
  const chosen = tableOf(compose(result), "groups").rows[41].choice.fit;
  const sections = compose(result, select(result, firstSelection(result), chosen));
  const table = tableOf(sections, "groups");
  expect(table.rows).toHaveLength(100);
  expect(table.rows.filter(({ choice }) => choice.selected).map(({ cells }) => cells[0])).toEqual(["lot41x"]);
  const rest = sections.filter(
    ({ kind, role, tables }) => role !== "reading" && !(kind === "tables" && tables[0] === table),
  );
  expect(new Set(JSON.stringify(rest).match(/lot\d+x/g))).toEqual(new Set(["lot41x"]));
});

test("five groups overlay, and a hidden group's poor fit is marked in the table", async () => {
  const groups = [...[1, 2, 3, 4].map((scale) => group(`g${scale}`, scale)), example("aarset")];
  const result = await fit(groups, ["rayleigh"], { plot: ["cdf"] });
  const { svg } = await draw(figuresOf(result)[0]);
  for (const { name } of groups) expect(svg).toContain(`${name} (rayleigh)`);
  expect(tableOf(compose(result), "groups").rows[4].cells.at(-1)).toContain("strays from the data");
});
