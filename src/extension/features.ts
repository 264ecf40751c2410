import type * as vscode from "vscode";
import { WorkerPool } from "../workers/pool";
import { whenEditingIsNear } from "./language/start-later";
import type { CommandName } from "./names";
import { Diagnostics } from "./notebook/diagnostics";
import { CellRunner } from "./notebook/runner";
import { readNotebook, writeNotebook } from "./notebook/serializer";
import { platform } from "./platform";
import type { Services } from "./services";
import { onRendererMessage } from "./sharing/renderer-messages";

type Command = (services: Services, target?: vscode.Uri) => Promise<void>;

const commands: Record<CommandName, () => Promise<Command>> = {
  fitModifiedWeibull: async () => (await import("./commands/fit-modified-weibull")).fitModifiedWeibull,
  analyseLifeData: async () => (await import("./commands/analyse-life-data")).analyseLifeData,
  planTest: async () => (await import("./commands/plan-test")).planTest,
  newNotebook: async () => (await import("./commands/new-notebook")).newNotebook,
  openExample: async () => (await import("./commands/open-example")).openExample,
  exportReport: async () => (await import("./sharing/export-report")).exportReport,
};

/** What activation registered names for. It is a bundle of its own, loaded on first use. */
export class Features {
  readonly readNotebook = readNotebook;
  readonly writeNotebook = writeNotebook;
  readonly runner: CellRunner;
  private readonly services: Services;
  private languageClient?: Promise<unknown>;

  static async load(
    context: vscode.ExtensionContext,
    controller: vscode.NotebookController,
    log: vscode.LogOutputChannel,
  ): Promise<Features> {
    return new Features(context, controller, log, new WorkerPool(await platform.scriptOf(context, "worker")));
  }

  private constructor(
    private readonly context: vscode.ExtensionContext,
    controller: vscode.NotebookController,
    log: vscode.LogOutputChannel,
    pool: WorkerPool,
  ) {
    const diagnostics = new Diagnostics();
    this.services = { extensionUri: context.extensionUri, pool, diagnostics, log, runner: () => this.runner };
    this.runner = new CellRunner(this.services, controller, context.extension.id);
    context.subscriptions.push(pool, diagnostics, this.runner);
    // This bundle is loaded for a command or a notebook, and a fit follows either.
    pool.warmUp();
  }

  async runCommand(name: CommandName, target?: vscode.Uri): Promise<void> {
    await (
      await commands[name]()
    )(this.services, target);
  }

  async runTool(input: object, token: vscode.CancellationToken): Promise<vscode.LanguageModelToolResult> {
    return (await import("./assistant/run-cell-tool")).runCellTool(this.services.pool, input, token);
  }

  async answerRenderer(editor: vscode.NotebookEditor, message: unknown): Promise<void> {
    await onRendererMessage(this.services, editor, message);
  }

  async startLanguageClient(): Promise<void> {
    await (this.languageClient ??= whenEditingIsNear()
      .then(() => Promise.all([import("./language/client"), platform.scriptOf(this.context, "server")]))
      .then(([{ startLanguageClient }, script]) =>
        this.context.subscriptions.push(startLanguageClient(this.services, script)),
      ));
  }
}
