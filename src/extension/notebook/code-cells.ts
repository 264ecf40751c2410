import * as vscode from "vscode";

/** A notebook's code cells, and their text as it is now. */
export function codeOf(notebook: vscode.NotebookDocument): { cells: vscode.NotebookCell[]; texts: string[] } {
  const cells = notebook.getCells().filter(({ kind }) => kind === vscode.NotebookCellKind.Code);
  return { cells, texts: cells.map(({ document }) => document.getText()) };
}
