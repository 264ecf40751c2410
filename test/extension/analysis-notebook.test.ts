import fc from "fast-check";
import { expect, test } from "vitest";
import { analysisNotebook } from "../../src/extension/commands/analysis-notebook";
import { shownBlocks } from "../../src/extension/notebook/shown-blocks";
import { checkCells } from "../../src/language/checker";
import { parseNotebook, serializeNotebook } from "../../src/language/notebook-format";
import { dataNameFor } from "../../src/language/write-block";

const pieces = ["pump", "é", " ", "\n", "```", "```bathtub", '"', "#", "<b>", ",", ":", "\\", "=", "fit x"];
const fileNames = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => `${parts.join("")}.csv`);

test("a generated notebook reads back as a fit of its file, whatever the file is called", () => {
  const property = fc.property(fileNames, (file) => {
    const notebook = analysisNotebook({ credit: file, name: dataNameFor(file), keys: { file } }, { model: "lai" });
    const { cells } = parseNotebook(serializeNotebook(notebook));
    expect(cells.map(({ kind }) => kind)).toEqual(["code"]);

    const [{ problems, blocks }] = checkCells([cells[0].text]);
    expect(problems).toEqual([]);
    expect(shownBlocks(blocks).map(({ request }) => request)).toMatchObject([{ model: ["lai"], data: [{ file }] }]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["fit A", ["data b", "fit"]],
  ["fit a, b", ["data a", "data b", "fit"]],
  ["", ["data a", "data b"]],
])("a data block keeps its output unless a fit in its cell shows the same: %s", (fit, expected) => {
  const [{ blocks }] = checkCells([`data a\n  values: 1 2 3\ndata b\n  values: 4 5 6\n${fit}`]);
  const shown = shownBlocks(blocks).map(({ request, name }) => (request.kind === "data" ? `data ${name}` : "fit"));
  expect(shown).toEqual(expected);
});
