import { describe, expect, test } from "vitest";
import { withKeysIn } from "../../src/extension/data-keys";
import { faultIn } from "../../src/extension/editing/check-changes";
import { findBlock, originOf } from "../../src/extension/editing/origin";
import { checkCells } from "../../src/language/checker";
import { isBlockEdit } from "../../src/view/block-edit";

const data = "data a\n  values: 5 6 7";
const blocksOf = (cell: string) => checkCells([data, cell])[1].blocks;
const fits = (...models: string[]) => models.map((model) => `fit a\n  model: ${model}`).join("\n");

describe("finding the block that made an output", () => {
  test.each([
    ["among others", ["weibull", "lai"], ["weibull", "lai"], { line: 2, isEdited: false }],
    ["among its twins", ["lai", "lai"], ["weibull", "lai", "lai"], { line: 4, isEdited: false }],
    ["after it has moved", ["weibull", "lai"], ["lai", "weibull"], { line: 0, isEdited: false }],
    ["after it was edited", ["weibull", "lai"], ["weibull", "chen"], { line: 2, isEdited: true }],
    ["not after it was deleted", ["weibull", "lai"], ["weibull"], undefined],
    ["not when it has a mistake", ["weibull", "lai"], ["weibull", "nothing"], undefined],
    ["not when it could be either", ["weibull", "lai"], ["chen", "lognormal"], undefined],
    ["not when one of two twins has gone", ["lai", "lai"], ["lai"], undefined],
  ])("%s", (_, before, after, expected) => {
    const blocks = blocksOf(fits(...before));
    const found = findBlock(blocksOf(fits(...after)), originOf(blocks, blocks[1]));
    expect(found && { line: found.block.line, isEdited: found.isEdited }).toEqual(expected);
  });
});

test("keys are written in a block that has none, and a removed key leaves its comment", () => {
  const cell = "fit a\r\nfit a\r\n\tat: 5 # warranty\r\n\tlife: 1%";
  const [first, second] = blocksOf(cell).map(({ syntax }) => syntax);
  expect(withKeysIn(cell, first, { "cost-ratio": "10" })).toBe(cell.replace("\r\n", "\r\n  cost-ratio: 10\r\n"));
  expect(withKeysIn(cell, second, { at: null, life: null, level: "90%" })).toBe(
    "fit a\r\nfit a\r\n\t# warranty\r\n\tlevel: 90%",
  );
});

test("changes must suit the block, and cannot bring in other data", () => {
  const texts = [data, "fit a"];
  const fault = (cell: number, changes: Record<string, string>) =>
    faultIn(texts, cell, checkCells(texts)[cell].blocks[0], changes);
  expect(fault(1, { at: "100, 200", "cost-ratio": "10" })).toBeUndefined();
  expect(fault(1, { at: "soon" })).toContain("soon");
  expect(fault(1, { at: "1\ndata b" })).toBeDefined();
  expect(fault(1, { time: "Hours" })).toContain("cannot set");
  expect(fault(0, { file: "b.csv" })).toContain("cannot set");
  expect(fault(0, { values: "1 2" })).toContain("cannot set");
});

test("a message of the wrong form is not an edit", () => {
  const edit = { kind: "edit-block", output: "x" };
  const sound = [{ keys: { at: "5", life: null, model: ["lai"] } }, { ask: { key: "at" } }, { ask: { column: 0 } }];
  const unsound = [{ output: 1 }, { keys: null }, { keys: { at: 5 } }, { ask: { column: -1 } }, { ask: { key: 1 } }];
  for (const part of sound) expect(isBlockEdit({ ...edit, ...part })).toBe(true);
  for (const part of unsound) expect(isBlockEdit({ ...edit, ...part })).toBe(false);
  expect(isBlockEdit(null)).toBe(false);
});
