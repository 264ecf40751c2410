import * as vscode from "vscode";
import { dataNameFor } from "../../language/write-block";
import { fileNameOf } from "../files";
import { folderOf, fullPathOf } from "../places";
import type { DataBlock } from "./analysis-notebook";

/** Data in a file, beside which the notebook goes; or, with no `file`, values that the notebook will hold itself. */
export interface DataSource extends DataBlock {
  readonly file?: vscode.Uri;
}

/** Whether a notebook, saved beside the file or unsaved, could name it. */
function canBeNamed(file: vscode.Uri): boolean {
  if (fullPathOf(file) !== undefined) return true;
  return folderOf(file) !== undefined && vscode.workspace.fs.isWritableFileSystem(file.scheme) === true;
}

/** A file that no path leads to, such as a version from Git, is copied into the notebook. Undefined if it is not text. */
export async function fileSource(file: vscode.Uri): Promise<DataSource | undefined> {
  const fileName = fileNameOf(file);
  const name = dataNameFor(fileName);
  if (canBeNamed(file)) return { name, keys: { file: fileName }, file };
  try {
    const values = (await vscode.workspace.openTextDocument(file)).getText();
    return { credit: `Copied from ${fileName}`, name, keys: { values } };
  } catch {
    return adviseCopy(file);
  }
}

export function adviseCopy(file: vscode.Uri): undefined {
  void vscode.window.showErrorMessage(
    `A notebook cannot reach ${fileNameOf(file)} where it is. Save a copy in a folder of your own, and analyse that.`,
  );
}

export function valuesSource(values: string): DataSource {
  return { name: "sample", keys: { values } };
}

export async function documentSource(document: vscode.TextDocument): Promise<DataSource | undefined> {
  return document.isUntitled ? valuesSource(document.getText()) : fileSource(document.uri);
}
