import * as vscode from "vscode";
import { parseNotebook } from "../../language/notebook-format";
import { NOTEBOOK_EXTENSION } from "../names";
import type { Services } from "../services";
import { exampleNotebooks } from "./example-notebooks";
import { readExampleFile } from "./examples";
import { inlineFiles } from "./inline-files";
import { createUntitled, showAndRun } from "./open-notebook";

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
  await showAndRun(services, await createUntitled(await inlineFiles(notebook, read)));
}
