import fc from "fast-check";
import { expect, test } from "vitest";
import { analysisNotebook } from "../../src/extension/commands/analysis-notebook";
import { checkCells } from "../../src/language/checker";
import { parseNotebook, serializeNotebook } from "../../src/language/notebook-format";
import { dataNameFor } from "../../src/language/write-block";

const pieces = ["pump", "é", " ", "\n", "```", "```bathtub", '"', "#", "<b>", ",", ":", "\\", "=", "fit x"];
const fileNames = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => `${parts.join("")}.csv`);

test("a generated notebook reads back as a fit of its file, whatever the file is called", () => {
  const property = fc.property(fileNames, (file) => {
    const notebook = analysisNotebook({ title: file, name: dataNameFor(file), keys: { file } }, { model: "lai" });
    const { cells } = parseNotebook(serializeNotebook(notebook));
    expect(cells.map(({ kind }) => kind)).toEqual(["prose", "code", "code"]);

    const [data, fit] = checkCells(cells.slice(1).map(({ text }) => text));
    expect([...data.problems, ...fit.problems]).toEqual([]);
    expect(fit.blocks.map(({ request }) => request)).toMatchObject([{ model: ["lai"], data: [{ file }] }]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
