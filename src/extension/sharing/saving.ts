import { posix } from "node:path";
import * as vscode from "vscode";

export const stemOf = ({ uri }: vscode.NotebookDocument): string => posix.parse(uri.path).name;

/** Suggests the notebook's name with this ending, beside the notebook. Undefined if the user declines. */
export function askWhereToSave(
  notebook: vscode.NotebookDocument,
  ending: string,
  options: Pick<vscode.SaveDialogOptions, "title" | "filters">,
): Thenable<vscode.Uri | undefined> {
  const folder = notebook.isUntitled
    ? vscode.workspace.workspaceFolders?.[0]?.uri
    : vscode.Uri.joinPath(notebook.uri, "..");
  const defaultUri = folder && vscode.Uri.joinPath(folder, stemOf(notebook) + ending);
  return vscode.window.showSaveDialog({ ...options, defaultUri });
}

/** Writes a file, and offers another place if that one refuses it. Gives the place where it was written. */
export async function save(target: vscode.Uri, bytes: Uint8Array): Promise<vscode.Uri | undefined> {
  try {
    await vscode.workspace.fs.writeFile(target, bytes);
    return target;
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const retry = await vscode.window.showErrorMessage(`Could not save ${target.fsPath}: ${reason}`, "Save elsewhere…");
    const other = retry && (await vscode.window.showSaveDialog({ defaultUri: target }));
    return other ? save(other, bytes) : undefined;
  }
}
