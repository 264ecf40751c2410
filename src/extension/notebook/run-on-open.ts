import * as vscode from "vscode";
import { NOTEBOOK_TYPE } from "../names";

/** Runs a notebook's quick cells when it is first seen. One that is only loaded, as for a search, does not run. */
export function runOnOpen(run: (editor: vscode.NotebookEditor) => void): vscode.Disposable {
  const runVisible = (): void => {
    if (!vscode.workspace.isTrusted) return;
    for (const editor of vscode.window.visibleNotebookEditors) {
      const { notebookType, uri } = editor.notebook;
      // An editor with no column is one side of a comparison.
      if (notebookType !== NOTEBOOK_TYPE || editor.viewColumn === undefined) continue;
      if (!vscode.workspace.getConfiguration("bathtub", uri).get("runOnOpen")) continue;
      run(editor);
    }
  };
  runVisible();
  return vscode.Disposable.from(
    vscode.window.onDidChangeVisibleNotebookEditors(runVisible),
    // A new editor may be visible before it is given its column.
    vscode.window.onDidChangeActiveNotebookEditor(runVisible),
    vscode.workspace.onDidGrantWorkspaceTrust(runVisible),
  );
}
