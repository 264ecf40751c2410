import * as vscode from "vscode";
import type { Services } from "../services";
import { evaluateCell } from "./evaluate-cell";
import { offerAnswers, type Unsettled } from "./offer-answer";
import { errorOutput } from "./outputs";
import { withProgress } from "./progress";

/** Queues the cells, and runs them in order. A cell that fails does not stop the rest: none depends on another's run. */
export async function runCells(
  services: Services,
  controller: vscode.NotebookController,
  cells: readonly vscode.NotebookCell[],
): Promise<void> {
  const queue: vscode.NotebookCellExecution[] = [];
  const unsettled: Unsettled[] = [];
  try {
    for (const cell of cells) queue.push(controller.createNotebookCellExecution(cell));
  } finally {
    for (const execution of queue) await execute(services, execution, unsettled);
  }
  // The offer may stand for a long time, and the run is over.
  offerAnswers(services.pool, unsettled).catch((error: Error) => services.log.error(error));
}

async function execute(
  services: Services,
  execution: vscode.NotebookCellExecution,
  questions: Unsettled[],
): Promise<void> {
  const { cell, token } = execution;
  const isDeleted = cell.index < 0;
  if (token.isCancellationRequested || isDeleted) return execution.end(undefined);

  const abort = new AbortController();
  const listeners = vscode.Disposable.from(
    token.onCancellationRequested(() => abort.abort()),
    vscode.workspace.onDidCloseTextDocument((document) => document === cell.document && abort.abort()),
  );
  let success: boolean | undefined;
  execution.start(Date.now());
  try {
    const { outputs, mistakes, unsettled } = await withProgress(
      `Running cell ${cell.index + 1}`,
      () => abort.abort(),
      (progress) => evaluateCell(services.pool, cell, abort.signal, progress),
    );
    questions.push(...unsettled);
    services.diagnostics.report(cell, mistakes);
    await execution.replaceOutput(outputs);
    success = mistakes.length === 0;
  } catch (error) {
    if (!abort.signal.aborted) success = false;
    // An older result must not pass for this run's.
    const outputs = abort.signal.aborted ? [] : [faultOutput(services, error)];
    await execution.replaceOutput(outputs).then(undefined, (error: Error) => services.log.warn(error.message));
  } finally {
    listeners.dispose();
    execution.end(success, Date.now());
  }
}

function faultOutput({ log }: Services, thrown: unknown): vscode.NotebookCellOutput {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  log.error(error);
  return errorOutput("Bathtub could not finish", `${error.message} (The Output panel has details, under Bathtub.)`);
}
