import * as vscode from "vscode";
import { checkCells } from "../../language/checker";
import type { BlockOutcome, ReportCell } from "../../view/report/report";
import type { Caller, WorkerPool } from "../../workers/pool";
import { locationOf, readNamedFile } from "../files";
import { runBlocks } from "../notebook/run-blocks";

/** Runs the notebook's text as it is at the call, so that typing meanwhile cannot part a cell from its result. */
export async function runForReport(
  pool: WorkerPool,
  notebook: vscode.NotebookDocument,
  signal: AbortSignal,
  progress: (fraction: number) => void,
): Promise<ReportCell[]> {
  const cells = notebook.getCells().map(({ kind, document }) => ({
    isCode: kind === vscode.NotebookCellKind.Code,
    text: document.getText(),
  }));
  const sources = cells.map(({ isCode, text }) => (isCode ? text : ""));
  const checked = checkCells(sources);
  const count = checked.flatMap(({ blocks }) => blocks).length;
  let done = 0;
  const host: Caller = {
    readFile: (path) => readNamedFile(path, locationOf(notebook)),
    progress: (fraction) => progress((done + fraction) / count),
  };

  async function outcomesOf(cell: number): Promise<BlockOutcome[]> {
    const outcomes = await runBlocks(checked, cell, checked[cell].blocks, ({ request }) =>
      pool.analyse(request, host, signal).finally(() => progress(++done / count)),
    );
    return outcomes.map((outcome) => {
      if ("result" in outcome) return outcome;
      // A report has no line numbers, so a mistake quotes its line.
      const { cell, line, message } = outcome.problem;
      return { mistake: `At “${sources[cell].split(/\r?\n/)[line].trim()}”: ${message}` };
    });
  }

  const report: ReportCell[] = [];
  for (const [index, { isCode, text }] of cells.entries()) {
    report.push(isCode ? { kind: "code", text, outcomes: await outcomesOf(index) } : { kind: "prose", text });
  }
  return report;
}
