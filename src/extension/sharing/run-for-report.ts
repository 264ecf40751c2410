import * as vscode from "vscode";
import { InputError } from "../../analysis/input-error";
import { checkCells, type Location } from "../../language/checker";
import { locate } from "../../language/locate";
import type { BlockOutcome, ReportCell } from "../../view/report/report";
import type { Caller, WorkerPool } from "../../workers/pool";
import { locationOf, readNamedFile } from "../files";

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
    // A report has no line numbers, so a mistake quotes its line.
    const mistake = (place: Location, message: string): BlockOutcome => ({
      mistake: `At “${sources[place.cell].split(/\r?\n/)[place.line].trim()}”: ${message}`,
    });
    const { problems, blocks } = checked[cell];
    const found = problems.map((problem) => ({ line: problem.line, outcome: mistake(problem, problem.message) }));
    for (const [index, { request, line }] of blocks.entries()) {
      try {
        found.push({ line, outcome: { result: await pool.analyse(request, host, signal) } });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        found.push({ line, outcome: mistake(locate(checked, cell, index, error.place), error.message) });
      }
      progress(++done / count);
    }
    return found.sort((one, other) => one.line - other.line).map(({ outcome }) => outcome);
  }

  const report: ReportCell[] = [];
  for (const [index, { isCode, text }] of cells.entries()) {
    report.push(isCode ? { kind: "code", text, outcomes: await outcomesOf(index) } : { kind: "prose", text });
  }
  return report;
}
