import * as vscode from "vscode";
import type { WorkerPool } from "../../workers/pool";
import { withKeys } from "../data-keys";
import { locationOf } from "../files";
import { readAsking } from "../questions";
import { rewriteCell } from "./rewrite-cell";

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
  const stopped = alike.map((each) => each.stopped);
  await rewriteCell(holder, withKeys(document.getText(), name, settled.answers), stopped);
}

/** Offers once for each data block to ask its questions, write the answers in it, and run the stopped cells again. */
export async function offerAnswers(pool: WorkerPool, unsettled: readonly Unsettled[]): Promise<void> {
  const names = [...new Set(unsettled.map(({ name }) => name))];
  const byBlock = names.map((name) => unsettled.filter((each) => each.name === name));
  await Promise.all(byBlock.map((alike) => offer(pool, alike)));
}
