import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { ownerOf } from "../../src/extension/editing/owner";
import { checkCells } from "../../src/language/checker";
import { nextSteps } from "../../src/view/sections/next-steps";
import { read } from "../data/reading-helpers";

const ROWS = [
  "Serial,Hours,Status,Plant,Cause",
  ...[110, 230, 340, 480, 520, 690, 730, 850].map(
    (hours, row) => `P${row},${hours},${row < 6 ? "F" : "S"},${row % 2 ? "north" : "south"},${row < 6 ? "seal" : ""}`,
  ),
];

async function stepsOf(rows, dataKeys = "", fitKeys = "") {
  const [{ blocks }] = checkCells([
    `data a\n  file: a.csv\n${dataKeys}\nfit a\n  model: weibull\n  plot: none\n${fitKeys}`,
  ]);
  const host = { readFile: async () => Buffer.from(rows.join("\n")), progress() {} };
  return nextSteps(await analyse(blocks[1].request, host));
}

test("a fit offers what was not asked, and the columns that could be groups", async () => {
  expect(await stepsOf(ROWS)).toEqual([
    { label: "reliability at an age", edit: { ask: { key: "at" } } },
    { label: "spares", edit: { ask: { key: "forecast" } } },
    { label: "replacement age", edit: { ask: { key: "cost-ratio" } } },
    { label: "by Plant", edit: { keys: { by: "Plant" } } },
  ]);
  expect(await stepsOf(ROWS, "  by: Plant", "  at: 5\n  forecast: 5\n  cost-ratio: 5")).toEqual([]);
});

test("spares are not offered when nothing still runs", async () => {
  const steps = await stepsOf(["Hours", "110", "230", "340"]);
  expect(steps.map(({ label }) => label)).toEqual(["reliability at an age", "replacement age"]);
});

test("a key of data goes to the fit's data block, in whichever cell", () => {
  const cells = checkCells(["data other\n  values: 1 2\n\ndata a\n  file: a.csv", "fit A\n\nfit a, other"]);
  const notebook = new Map(cells.entries());
  const [one, both] = cells[1].blocks.map((block) => ({ cell: 1, block }));
  expect(ownerOf(["by"], one, notebook)).toEqual({ cell: 0, block: cells[0].blocks[1] });
  expect(ownerOf(["at"], one, notebook)).toBe(one);
  expect(ownerOf(["by"], both, notebook)).toBe(both);
});

test("a column of causes is offered, also when it is the status", async () => {
  const rows = ["Hours,Cause", "110,seal", "230,shaft", "340,seal", "480,"];
  const step = { label: "by failure mode", edit: { keys: { "failure-mode": "Cause" } } };
  expect(await stepsOf(rows, "  status: none")).toContainEqual(step);
  expect(await stepsOf(rows, "  status: Cause\n  failure-codes: seal, shaft")).toContainEqual(step);
  expect(await stepsOf(rows, "  status: Cause\n  failure-codes: seal")).not.toContainEqual(step);
  expect(await stepsOf(rows, "  failure-mode: Cause")).not.toContainEqual(step);
});

test("columns that look like stresses are offered, each with its law", async () => {
  const rows = [
    "Hours,Gap,Batch,Temp (°C),kV,Humidity",
    ...[110, 230, 340, 480, 520, 690].map(
      (hours, row) => `${hours},${2.5 + (row % 2)},${7 + (row % 2)},${row < 3 ? 125 : 85},${20 + 3 * row},85`,
    ),
  ];
  expect((await read(rows.join("¶"))).stressColumns).toEqual([
    { header: "Temp (°C)", name: "Temp", law: "arrhenius", temperature: "celsius" },
    { header: "kV", name: "kV", law: "power" },
    { header: "Gap", name: "Gap", law: "linear" },
  ]);
  expect(await stepsOf(rows)).toContainEqual({ label: "under kV as a stress", edit: { ask: { stress: 1 } } });
});
