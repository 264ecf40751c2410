import * as vscode from "vscode";
import type { Notebook } from "../../language/notebook-format";
import { fileStemOf } from "../files";
import { NOTEBOOK_EXTENSION, NOTEBOOK_TYPE } from "../names";
import { toNotebookData, writeNotebook } from "../notebook/serializer";
import { folderOf } from "../places";
import type { Services } from "../services";

/** Some file systems say that every name exists. */
const MOST_NAMES_TRIED = 1000;

export async function createUntitled(notebook: Notebook): Promise<vscode.NotebookDocument> {
  return vscode.workspace.openNotebookDocument(NOTEBOOK_TYPE, toNotebookData(notebook));
}

/** Saves `pumps.relnb`, or else `pumps-2.relnb` and so on, beside `pumps.csv`. Undefined if the folder refuses it. */
export async function createBeside(file: vscode.Uri, notebook: Notebook): Promise<vscode.NotebookDocument | undefined> {
  const folder = folderOf(file);
  const target = folder && (await freeName(folder, fileStemOf(file)));
  if (!target) return undefined;
  // Unlike writeFile, this fails if the file has appeared meanwhile.
  const edit = new vscode.WorkspaceEdit();
  edit.createFile(target, { overwrite: false, contents: writeNotebook(toNotebookData(notebook)) });
  return (await vscode.workspace.applyEdit(edit)) ? vscode.workspace.openNotebookDocument(target) : undefined;
}

/** The user asked for this notebook, so its quick cells run whatever the setting for running on open says. */
export async function showAndRun(
  { runner }: Services,
  document: vscode.NotebookDocument,
  isFolded?: (cell: vscode.NotebookCell) => boolean,
): Promise<void> {
  const editor = await vscode.window.showNotebookDocument(document, { preview: false });
  const folded = isFolded ? document.getCells().filter(isFolded) : [];
  const ranges = folded.map(({ index }) => ({ start: index, end: index + 1 }));
  if (ranges.length > 0) {
    await vscode.commands.executeCommand("notebook.cell.collapseCellInput", { ranges, document: document.uri });
  }
  await runner().runFirst(editor);
}

async function freeName(folder: vscode.Uri, stem: string): Promise<vscode.Uri | undefined> {
  for (let number = 1; number <= MOST_NAMES_TRIED; number++) {
    const target = vscode.Uri.joinPath(folder, (number === 1 ? stem : `${stem}-${number}`) + NOTEBOOK_EXTENSION);
    if (!(await exists(target))) return target;
  }
  return undefined;
}

function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
