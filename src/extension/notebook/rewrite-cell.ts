import * as vscode from "vscode";

/** Replaces a cell's text in one step that Undo takes back, then runs those of the given cells that are still there. */
export async function rewriteCell(
  { document, notebook }: vscode.NotebookCell,
  text: string,
  toRun: readonly vscode.NotebookCell[],
): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, document.validateRange(new vscode.Range(0, 0, document.lineCount, 0)), text);
  if (!(await vscode.workspace.applyEdit(edit))) return;

  const indices = new Set(toRun.map(({ index }) => index).filter((index) => index >= 0));
  const ranges = [...indices].map((start) => ({ start, end: start + 1 }));
  if (ranges.length === 0) return;
  await vscode.commands.executeCommand("notebook.cell.execute", { ranges, document: notebook.uri });
}
