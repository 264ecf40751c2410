import type * as vscode from "vscode";
import type { WorkerPool } from "../workers/pool";
import type { Diagnostics } from "./notebook/diagnostics";

/** What lives as long as the extension does. */
export interface Services {
  readonly extensionUri: vscode.Uri;
  readonly pool: WorkerPool;
  readonly diagnostics: Diagnostics;
  readonly log: vscode.LogOutputChannel;
  readonly runner: () => { runFirst(editor: vscode.NotebookEditor): Promise<void> };
}
