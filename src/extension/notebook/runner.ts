import * as vscode from "vscode";
import type { Services } from "../services";
import { checkNotebook } from "./cell-inputs";
import { executeCell } from "./execute-cell";
import { Freshness } from "./freshness";
import { offerAnswers, type Unsettled } from "./offer-answer";
import { isQuick } from "./quick";

/** Runs cells: when asked, when their notebook opens, and when their data change. */
export class CellRunner implements vscode.Disposable {
  private readonly freshness: Freshness;
  private readonly busy = new Set<vscode.NotebookCell>();
  private readonly started = new WeakSet<vscode.NotebookDocument>();

  constructor(
    private readonly services: Services,
    private readonly controller: vscode.NotebookController,
    private readonly extensionId: string,
  ) {
    // No question is offered here, since the user may be typing its answer.
    this.freshness = new Freshness(async (cells) => void (await this.execute(cells)), services.log);
  }

  async run(cells: readonly vscode.NotebookCell[]): Promise<void> {
    const unsettled = await this.execute(cells);
    // The offer may stand for a long time, and the run is over.
    offerAnswers(this.services.pool, unsettled).catch((error: Error) => this.services.log.error(error));
  }

  /** Runs the quick cells, unless something has been run in this notebook since it was opened. */
  async runFirst(notebookEditor: vscode.NotebookEditor): Promise<void> {
    const { notebook } = notebookEditor;
    if (this.started.has(notebook)) return;
    // VS Code chooses even the only controller no sooner than the user runs a cell.
    const choice = { notebookEditor, id: this.controller.id, extension: this.extensionId };
    await vscode.commands.executeCommand("notebook.selectKernel", choice);
    if (this.started.has(notebook) || notebook.isClosed) return;
    this.started.add(notebook);
    await this.run([...checkNotebook(notebook)].filter(([, checked]) => isQuick(checked)).map(([cell]) => cell));
  }

  dispose(): void {
    this.freshness.dispose();
  }

  /** Queues the cells, and runs them in order. One that fails does not stop the rest: none depends on another's run. */
  private async execute(cells: readonly vscode.NotebookCell[]): Promise<Unsettled[]> {
    const queue: vscode.NotebookCellExecution[] = [];
    const unsettled: Unsettled[] = [];
    try {
      for (const cell of cells) {
        if (this.busy.has(cell) || cell.index < 0) continue;
        queue.push(this.controller.createNotebookCellExecution(cell));
        this.busy.add(cell);
        this.started.add(cell.notebook);
      }
    } finally {
      for (const execution of queue) {
        unsettled.push(...(await executeCell(this.services, this.freshness, execution)));
        this.busy.delete(execution.cell);
      }
    }
    return unsettled;
  }
}
