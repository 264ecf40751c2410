import * as vscode from "vscode";
import { NOTEBOOK_TYPE } from "../names";
import { checkNotebook, type Inputs, inputsOf } from "./cell-inputs";
import { FileWatch } from "./file-watch";
import { isQuick } from "./quick";

/** Long enough for a pause in typing, or for a program to finish writing a file. */
const SETTLE_MILLISECONDS = 800;

/** Remembers what each result came from. When its data change, a quick cell runs again and any other is marked. */
export class Freshness implements vscode.Disposable {
  private readonly sources = new Map<vscode.NotebookCell, Inputs>();
  private readonly staleBecause = new WeakMap<vscode.NotebookCell, string>();
  private readonly marksChanged = new vscode.EventEmitter<void>();
  private readonly watch = new FileWatch(() => this.reviewSoon());
  private timer?: NodeJS.Timeout;
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeNotebookDocument(({ notebook }) => {
      if (notebook.notebookType === NOTEBOOK_TYPE) this.reviewSoon();
    }),
    vscode.workspace.onDidCloseNotebookDocument(() => this.reviewSoon()),
    vscode.notebooks.registerNotebookCellStatusBarItemProvider(NOTEBOOK_TYPE, {
      onDidChangeCellStatusBarItems: this.marksChanged.event,
      provideCellStatusBarItems: (cell) => this.markOf(cell),
    }),
  );

  constructor(
    private readonly runAgain: (cells: vscode.NotebookCell[]) => Promise<void>,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Says what a cell's new result came from or, with no inputs, that it has none to keep fresh. */
  record(cell: vscode.NotebookCell, inputs?: Inputs): void {
    if (inputs) this.sources.set(cell, inputs);
    else this.sources.delete(cell);
    this.mark(cell, undefined);
    // The inputs may have changed during the run.
    this.reviewSoon();
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(this.listeners, this.watch, this.marksChanged).dispose();
  }

  private reviewSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.review().catch((error: Error) => this.log.error(error)), SETTLE_MILLISECONDS);
  }

  private async review(): Promise<void> {
    for (const cell of this.sources.keys()) {
      if (cell.index < 0 || cell.notebook.isClosed || cell.outputs.length === 0) this.record(cell);
    }
    this.watch.watchOnly([...this.sources.values()].flatMap(({ files }) => files));
    const notebooks = new Set([...this.sources.keys()].map(({ notebook }) => notebook));
    await Promise.all([...notebooks].map((notebook) => this.reviewNotebook(notebook)));
  }

  private async reviewNotebook(notebook: vscode.NotebookDocument): Promise<void> {
    const due: vscode.NotebookCell[] = [];
    for (const [cell, checked] of checkNotebook(notebook)) {
      const then = this.sources.get(cell);
      if (!then) continue;
      const now = await inputsOf(notebook, checked);
      if (this.sources.get(cell) !== then) continue;
      if (now.data === then.data) {
        this.mark(cell, now.requests === then.requests ? undefined : "the cell has changed");
        continue;
      }
      this.mark(cell, "the data have changed");
      // A half-typed block keeps the old result, marked, in place of an error.
      if (vscode.workspace.isTrusted && isQuick(checked) && checked.problems.length === 0) due.push(cell);
    }
    if (due.length > 0) await this.runAgain(due);
  }

  private mark(cell: vscode.NotebookCell, reason: string | undefined): void {
    if (this.staleBecause.get(cell) === reason) return;
    if (reason === undefined) this.staleBecause.delete(cell);
    else this.staleBecause.set(cell, reason);
    this.marksChanged.fire();
  }

  private markOf(cell: vscode.NotebookCell): vscode.NotebookCellStatusBarItem | undefined {
    const reason = this.staleBecause.get(cell);
    if (reason === undefined) return undefined;
    return {
      text: `$(warning) Stale result: ${reason}. Run again`,
      alignment: vscode.NotebookCellStatusBarAlignment.Left,
      command: "notebook.cell.execute",
      accessibilityInformation: { label: `Stale result: ${reason}. Run again`, role: "button" },
    };
  }
}
