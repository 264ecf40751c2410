import * as vscode from "vscode";
import { type Notebook, parseNotebook, serializeNotebook } from "../../language/notebook-format";
import { CELL_LANGUAGE } from "../names";

export function readNotebook(bytes: Uint8Array): vscode.NotebookData {
  return toNotebookData(parseNotebook(decode(bytes)));
}

export function writeNotebook(data: vscode.NotebookData): Uint8Array {
  const text = serializeNotebook({
    layout: data.metadata?.layout,
    cells: data.cells.map((cell) => ({
      kind: cell.kind === vscode.NotebookCellKind.Code ? "code" : "prose",
      text: cell.value,
      layout: cell.metadata?.layout,
    })),
  });
  return new TextEncoder().encode(text);
}

export function toNotebookData(notebook: Notebook): vscode.NotebookData {
  const cells = notebook.cells.map(({ kind, text, layout }) => {
    const cell =
      kind === "code"
        ? new vscode.NotebookCellData(vscode.NotebookCellKind.Code, text, CELL_LANGUAGE)
        : new vscode.NotebookCellData(vscode.NotebookCellKind.Markup, text, "markdown");
    if (layout !== undefined) cell.metadata = { layout };
    return cell;
  });
  const data = new vscode.NotebookData(cells);
  if (notebook.layout !== undefined) data.metadata = { layout: notebook.layout };
  return data;
}

/** Bytes that were replaced on opening would be lost on saving, so they are refused. A BOM stays in the text. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    const cure = "Open it with the text editor, then choose “Change File Encoding” and save it as UTF-8.";
    throw new Error(`This notebook is not UTF-8 text. ${cure}`, { cause: error });
  }
}
