import * as vscode from "vscode";
import type { Result } from "../../analysis/result";
import { resultText } from "../../view/text";
import { RESULT_MIME } from "../names";

export function resultOutput(result: Result): vscode.NotebookCellOutput {
  return new vscode.NotebookCellOutput([
    vscode.NotebookCellOutputItem.json(result, RESULT_MIME),
    vscode.NotebookCellOutputItem.text(resultText(result)),
  ]);
}

/** Shown as “place: message”. Without a stack, VS Code draws both as plain text. */
export function errorOutput(place: string, message: string): vscode.NotebookCellOutput {
  return new vscode.NotebookCellOutput([vscode.NotebookCellOutputItem.error({ name: place, message })]);
}
