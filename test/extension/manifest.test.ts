import { expect, test } from "vitest";
import { contributes } from "../../package.json";
import { CELL_LANGUAGE, NOTEBOOK_EXTENSION, NOTEBOOK_TYPE, RESULT_MIME } from "../../src/extension/names";

test("the code and the manifest use the same names", () => {
  expect(contributes).toMatchObject({
    notebooks: [{ type: NOTEBOOK_TYPE, selector: [{ filenamePattern: `*${NOTEBOOK_EXTENSION}` }] }],
    notebookRenderer: [{ mimeTypes: [RESULT_MIME] }],
    languages: [{ id: CELL_LANGUAGE }, { extensions: [NOTEBOOK_EXTENSION] }],
    grammars: [{ language: CELL_LANGUAGE }],
  });
});
