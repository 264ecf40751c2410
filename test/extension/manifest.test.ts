import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contributes } from "../../package.json";
import { root } from "../../scripts/lib/paths";
import { CELL_LANGUAGE, NOTEBOOK_EXTENSION, NOTEBOOK_TYPE, RESULT_MIME } from "../../src/extension/names";

test("the code and the manifest use the same names", () => {
  expect(contributes).toMatchObject({
    notebooks: [{ type: NOTEBOOK_TYPE, selector: [{ filenamePattern: `*${NOTEBOOK_EXTENSION}` }] }],
    notebookRenderer: [{ mimeTypes: [RESULT_MIME] }],
    languages: [{ id: CELL_LANGUAGE }, { extensions: [NOTEBOOK_EXTENSION] }],
    grammars: [{ language: CELL_LANGUAGE }],
  });
});

test.each(["explorer/context", "editor/context", "editor/title/context"])("%s takes tables in any case", (menu) => {
  const pattern = new RegExp(...contributes.menus[menu][0].when.match(/=~ \/(.+)\/(\w*)/).slice(1));
  for (const extension of [".csv", ".TSV", ".Txt", ".XLSX"]) expect(extension).toMatch(pattern);
  expect(".relnb").not.toMatch(pattern);
});

test("the walkthrough names only pages and commands that exist", () => {
  const [walkthrough] = contributes.walkthroughs;
  for (const { media } of walkthrough.steps) expect(existsSync(join(root, media.markdown))).toBe(true);
  const named = new Set(JSON.stringify(walkthrough).match(/(?<=command:)[\w.]+/gi));
  expect(named.size).toBeGreaterThan(0);
  expect(contributes.commands.map(({ command }) => command)).toEqual(expect.arrayContaining([...named]));
});
