import * as vscode from "vscode";
import type { Services } from "../services";
import { asError } from "../../wording";
import { checkNotebook, inputsOf } from "./cell-inputs";
import { evaluateCell } from "./evaluate-cell";
import type { Freshness } from "./freshness";
import type { Unsettled } from "./offer-answer";
import { errorOutput } from "./outputs";
import { withProgress } from "./progress";
import { StagedOutputs } from "./staged-outputs";

/** Runs one queued cell to its end, whatever happens. Returns the questions that stopped it. */
export async function executeCell(
  services: Services,
  freshness: Freshness,
  execution: vscode.NotebookCellExecution,
): Promise<Unsettled[]> {
  const { cell, token } = execution;
  const checked = checkNotebook(cell.notebook).get(cell);
  if (token.isCancellationRequested || !checked) {
    execution.end(undefined);
    return [];
  }

  const abort = new AbortController();
  const listeners = vscode.Disposable.from(
    token.onCancellationRequested(() => abort.abort()),
    vscode.workspace.onDidCloseTextDocument((document) => document === cell.document && abort.abort()),
  );
  const staged = new StagedOutputs(execution);
  let success: boolean | undefined;
  execution.start(Date.now());
  try {
    // Taken first, so that a change during the run makes the result stale.
    const inputs = await inputsOf(cell.notebook, checked);
    const { outputs, mistakes, unsettled } = await withProgress(
      `Running cell ${cell.index + 1}`,
      () => abort.abort(),
      (progress) => evaluateCell(services.pool, cell, staged, abort.signal, progress),
    );
    services.diagnostics.report(cell, mistakes);
    await staged.show(outputs);
    freshness.record(cell, inputs);
    success = mistakes.length === 0;
    return unsettled;
  } catch (error) {
    if (!abort.signal.aborted) success = false;
    // Neither an older result nor half of this one must pass for this run's.
    const outputs = abort.signal.aborted ? [] : [faultOutput(services, error)];
    await execution.replaceOutput(outputs).then(undefined, (error: Error) => services.log.warn(error.message));
    freshness.record(cell);
    return [];
  } finally {
    listeners.dispose();
    execution.end(success, Date.now());
  }
}

function faultOutput({ log }: Services, thrown: unknown): vscode.NotebookCellOutput {
  const error = asError(thrown);
  log.error(error);
  return errorOutput("Bathtub could not finish", `${error.message} (The Output panel has details, under Bathtub.)`);
}
