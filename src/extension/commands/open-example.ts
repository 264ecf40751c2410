import * as vscode from "vscode";
import { parseNotebook } from "../../language/notebook-format";
import { NOTEBOOK_EXTENSION } from "../names";
import type { Services } from "../services";
import { exampleNotebooks } from "./example-notebooks";
import { readExampleFile } from "./examples";
import { inlineFiles } from "./inline-files";
import { createUntitled, showAndRun } from "./open-notebook";

/** More rows than this would push the results off the screen, so their cell is folded. */
const LONGEST_SHOWN = 25;

function holdsLongTable({ document }: vscode.NotebookCell): boolean {
  return document.lineCount > LONGEST_SHOWN && /^\s*values:/m.test(document.getText());
}

/** Opens an unsaved copy that holds its own data, so no edit reaches the installed files. */
export async function openExample(services: Services): Promise<void> {
  const example = await vscode.window.showQuickPick(exampleNotebooks, {
    title: "Open example",
    placeHolder: "Which example?",
    matchOnDescription: true,
  });
  if (!example) return;
  const read = (path: string) => readExampleFile(services.extensionUri, path);
  const notebook = parseNotebook(await read(example.name + NOTEBOOK_EXTENSION));
  const document = await createUntitled(await inlineFiles(notebook, read));
  await showAndRun(services, document, holdsLongTable);
}
