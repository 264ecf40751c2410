import type * as vscode from "vscode";
import { dataNameFor } from "../../language/write-block";
import { fileNameOf } from "../files";
import type { DataBlock } from "./analysis-notebook";

/** Data in a file, beside which the notebook goes; or, with no `file`, values that the notebook will hold itself. */
export interface DataSource extends DataBlock {
  readonly file?: vscode.Uri;
}

export function fileSource(file: vscode.Uri): DataSource {
  const fileName = fileNameOf(file);
  return { title: `Life data in ${fileName}`, name: dataNameFor(fileName), keys: { file: fileName }, file };
}

export function valuesSource(values: string): DataSource {
  return { title: "Life data", name: "sample", keys: { values } };
}

export function documentSource(document: vscode.TextDocument): DataSource {
  return document.isUntitled ? valuesSource(document.getText()) : fileSource(document.uri);
}
