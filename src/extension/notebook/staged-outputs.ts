import type * as vscode from "vscode";

type Output = vscode.NotebookCellOutput;
type Execution = Pick<vscode.NotebookCellExecution, "replaceOutput" | "appendOutput" | "replaceOutputItems">;

/** Writes a running cell's outputs. What is already shown stays in place, so that it keeps the reader's choices. */
export class StagedOutputs {
  private shown: readonly Output[] = [];
  private written: Promise<unknown> = Promise.resolve();

  constructor(private readonly execution: Execution) {}

  /** Makes these the cell's outputs. It rejects if this write or an earlier one has failed. */
  show(outputs: readonly Output[]): Promise<unknown> {
    const before = this.shown;
    const added = outputs.slice(before.length);
    const isExtension = before.length > 0 && before.every((output, index) => output === outputs[index]);
    this.shown = [...outputs];
    if (!isExtension) return this.track(this.execution.replaceOutput([...outputs]));
    return added.length > 0 ? this.track(this.execution.appendOutput(added)) : this.written;
  }

  /** Gives an output that is shown its final content. */
  complete(output: Output, items: readonly vscode.NotebookCellOutputItem[]): void {
    output.items = [...items];
    void this.track(this.execution.replaceOutputItems(items, output));
  }

  private track(write: Thenable<void>): Promise<unknown> {
    this.written = Promise.all([this.written, write]);
    // Only the last write is waited for.
    this.written.catch(() => undefined);
    return this.written;
  }
}
