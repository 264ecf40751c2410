import * as vscode from "vscode";
import type { Result } from "../../analysis/result";
import { harmless, harmlessLines } from "../../view/harmless";
import { resultText } from "../../view/text";
import type { Origin } from "../editing/origin";
import { RESULT_MIME } from "../names";

export function resultItems(result: Result): vscode.NotebookCellOutputItem[] {
  // Text cannot say which of its tables are still to be filled.
  const text = result.kind === "fit" && result.display.pending ? "Still fitting." : resultText(result);
  return [vscode.NotebookCellOutputItem.json(result, RESULT_MIME), vscode.NotebookCellOutputItem.text(text)];
}

/** The renderer names the output by the `id` in its metadata. */
export function resultOutput(result: Result, origin: Origin): vscode.NotebookCellOutput {
  return new vscode.NotebookCellOutput(resultItems(result), { id: crypto.randomUUID(), origin });
}

/** The cell that shows an output, and what the output holds. */
export function findOutput(
  { notebook, selection }: vscode.NotebookEditor,
  id: string,
): { cell: vscode.NotebookCell; result: Result; origin: Origin } | undefined {
  const outputIn = ({ outputs }: vscode.NotebookCell) => outputs.find(({ metadata }) => metadata?.id === id);
  const holders = notebook.getCells().filter(outputIn);
  // A pasted cell brings its outputs along. A click in one selects its cell.
  const cell = holders.length > 1 ? holders.find(({ index }) => index === selection.start) : holders.at(0);
  const output = cell && outputIn(cell);
  const item = output?.items.find(({ mime }) => mime === RESULT_MIME);
  if (!cell || !item) return undefined;
  return {
    cell,
    result: JSON.parse(new TextDecoder().decode(item.data)) as Result,
    origin: output?.metadata?.origin as Origin,
  };
}

/** Shown as “place: message”. Without a stack, VS Code draws both as plain text. */
export function errorOutput(place: string, message: string): vscode.NotebookCellOutput {
  return new vscode.NotebookCellOutput([
    vscode.NotebookCellOutputItem.error({ name: harmless(place), message: harmlessLines(message) }),
  ]);
}
