import * as vscode from "vscode";
import { CELL_LANGUAGE } from "../names";

/** Long enough for a notebook to open and draw its first result. */
const HEAD_START_MILLISECONDS = 3000;

/** The language server's start would compete with the first fit, so it waits a little, or until the user is in a cell. */
export function whenEditingIsNear(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, HEAD_START_MILLISECONDS);
    const listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
      if (kind !== undefined && textEditor.document.languageId === CELL_LANGUAGE) finish();
    });
    function finish(): void {
      clearTimeout(timer);
      listener.dispose();
      resolve();
    }
  });
}
