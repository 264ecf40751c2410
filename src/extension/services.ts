import type * as vscode from "vscode";
import type { WorkerPool } from "../workers/pool";
import type { Diagnostics } from "./notebook/diagnostics";
import type { Runner } from "./notebook/runner";

/** What lives as long as the extension does. */
export interface Services {
  readonly extensionUri: vscode.Uri;
  readonly pool: WorkerPool;
  readonly diagnostics: Diagnostics;
  readonly log: vscode.LogOutputChannel;
  readonly runner: () => Runner;
}
