import * as vscode from "vscode";
import type { WorkerPool } from "../../workers/pool";
import { withKeys } from "../data-keys";
import { locationOf } from "../files";
import { readAsking } from "../questions";

/** A data block that has a question, and a cell that could not run for it. */
export interface Unsettled {
  readonly name: string;
  readonly holder: vscode.NotebookCell;
  readonly stopped: vscode.NotebookCell;
}

async function offer(pool: WorkerPool, alike: readonly Unsettled[]): Promise<void> {
  const [{ name, holder }] = alike;
  const { document, notebook } = holder;
  // A notification turns Markdown into links, which can run commands, so it holds none of the user's text.
  const message = `The data in cell ${holder.index + 1} can be read in more than one way.`;
  if (!(await vscode.window.showWarningMessage(message, "Answer…")) || document.isClosed) return;

  const settled = await readAsking(pool, document.getText(), name, locationOf(notebook));
  if (!settled || document.isClosed) return;
  const edit = new vscode.WorkspaceEdit();
  const whole = document.validateRange(new vscode.Range(0, 0, document.lineCount, 0));
  edit.replace(document.uri, whole, withKeys(document.getText(), name, settled.answers));
  if (!(await vscode.workspace.applyEdit(edit))) return;

  const indices = new Set(alike.map(({ stopped }) => stopped.index).filter((index) => index >= 0));
  const ranges = [...indices].map((start) => ({ start, end: start + 1 }));
  if (ranges.length === 0) return;
  await vscode.commands.executeCommand("notebook.cell.execute", { ranges, document: notebook.uri });
}

/** Offers once for each data block to ask its questions, write the answers in it, and run the stopped cells again. */
export async function offerAnswers(pool: WorkerPool, unsettled: readonly Unsettled[]): Promise<void> {
  const names = [...new Set(unsettled.map(({ name }) => name))];
  const byBlock = names.map((name) => unsettled.filter((each) => each.name === name));
  await Promise.all(byBlock.map((alike) => offer(pool, alike)));
}
