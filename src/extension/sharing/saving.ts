import * as vscode from "vscode";
import { writeFailure } from "../../disk/write-failure";
import { filesNamedIn } from "../../language/checker";
import { fileNameOf, fileStemOf, locationOf } from "../files";
import { folderOf, placeName, tryResolve } from "../places";
import { platform } from "../platform";
import { codeOf } from "../notebook/code-cells";

const { disk } = platform;

export const stemOf = ({ uri }: vscode.NotebookDocument): string => fileStemOf(uri);

/** Suggests the notebook's name with this ending, beside the notebook. Undefined if the user declines. */
export async function askWhereToSave(
  notebook: vscode.NotebookDocument,
  ending: string,
  options: Pick<vscode.SaveDialogOptions, "title" | "filters">,
): Promise<vscode.Uri | undefined> {
  const location = locationOf(notebook);
  const folder = (location && folderOf(location)) ?? vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = folder && vscode.Uri.joinPath(folder, stemOf(notebook) + ending);
  return askSparingInputs(notebook, { ...options, defaultUri });
}

/** The dialog warns that a file exists, but not that it is the notebook or its data. */
async function askSparingInputs(
  notebook: vscode.NotebookDocument,
  options: vscode.SaveDialogOptions,
): Promise<vscode.Uri | undefined> {
  const target = await vscode.window.showSaveDialog(options);
  const input = target && (await inputAt(target, notebook));
  if (!input) return target;
  const retry = await offerElsewhere(target, `It would replace an input, ${fileNameOf(input)}. Choose another name.`);
  return retry ? askSparingInputs(notebook, options) : undefined;
}

async function inputAt(target: vscode.Uri, notebook: vscode.NotebookDocument): Promise<vscode.Uri | undefined> {
  const paths = filesNamedIn(codeOf(notebook).texts);
  for (const input of [notebook.uri, ...paths.flatMap((path) => tryResolve(path, locationOf(notebook)) ?? [])]) {
    const areOnDisk = disk && input.scheme === "file" && target.scheme === "file";
    if (areOnDisk ? await disk.isSameFile(input.fsPath, target.fsPath) : input.toString() === target.toString())
      return input;
  }
  return undefined;
}

function offerElsewhere(target: vscode.Uri, reason: string): Thenable<string | undefined> {
  return vscode.window.showErrorMessage(`Could not save ${placeName(target)}: ${reason}`, "Save elsewhere…");
}

/** Writes a file, and offers another place if that one refuses it. Gives the place where it was written. */
export async function save(
  notebook: vscode.NotebookDocument,
  target: vscode.Uri,
  bytes: Uint8Array,
): Promise<vscode.Uri | undefined> {
  try {
    if (disk && target.scheme === "file") {
      await vscode.workspace.fs.createDirectory(vscode.Uri.joinPath(target, ".."));
      await disk.replaceFile(target.fsPath, bytes);
    } else await vscode.workspace.fs.writeFile(target, bytes);
    return target;
  } catch (error) {
    const retry = await offerElsewhere(target, writeFailure(error));
    const other = retry && (await askSparingInputs(notebook, { defaultUri: target }));
    return other ? save(notebook, other, bytes) : undefined;
  }
}
