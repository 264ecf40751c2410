// Activation only registers. Whatever does the work is imported when it is first wanted.
import * as vscode from "vscode";
import { WorkerPool } from "../workers/pool";
import { CELL_LANGUAGE, NOTEBOOK_TYPE, RENDERER_ID } from "./names";
import { Diagnostics } from "./notebook/diagnostics";
import { reopenNotebooksOnFirstRun } from "./notebook/first-run";
import { runOnOpen } from "./notebook/run-on-open";
import type { Runner } from "./notebook/runner";
import type { Services } from "./services";

type Command = (services: Services, target?: vscode.Uri) => Promise<void>;

const commands: Record<string, () => Promise<Command>> = {
  "bathtub.fitModifiedWeibull": async () => (await import("./commands/fit-modified-weibull")).fitModifiedWeibull,
  "bathtub.analyseLifeData": async () => (await import("./commands/analyse-life-data")).analyseLifeData,
  "bathtub.newNotebook": async () => (await import("./commands/new-notebook")).newNotebook,
  "bathtub.openExample": async () => (await import("./commands/open-example")).openExample,
  "bathtub.exportReport": async () => (await import("./sharing/export-report")).exportReport,
};

const serializer: vscode.NotebookSerializer = {
  deserializeNotebook: async (bytes) => (await import("./notebook/serializer")).readNotebook(bytes),
  serializeNotebook: async (data) => (await import("./notebook/serializer")).writeNotebook(data),
};

/** A menu gives a file, and a notebook's toolbar gives its editor. */
function uriOf(target: unknown): vscode.Uri | undefined {
  const uri = (target as { notebookEditor?: { notebookUri?: unknown } } | undefined)?.notebookEditor?.notebookUri;
  return [target, uri].find((each) => each instanceof vscode.Uri);
}

export function activate(context: vscode.ExtensionContext): void {
  let runner: Promise<Runner> | undefined;
  const loadRunner = async (): Promise<Runner> => {
    const loaded = new (await import("./notebook/runner")).Runner(services, controller, context.extension.id);
    context.subscriptions.push(loaded);
    return loaded;
  };
  const services: Services = {
    extensionUri: context.extensionUri,
    pool: new WorkerPool(context.asAbsolutePath("dist/worker.js")),
    diagnostics: new Diagnostics(),
    log: vscode.window.createOutputChannel("Bathtub", { log: true }),
    runner: () => (runner ??= loadRunner()),
  };

  const controller = vscode.notebooks.createNotebookController("bathtub", NOTEBOOK_TYPE, "Bathtub");
  controller.supportedLanguages = [CELL_LANGUAGE];
  controller.executeHandler = async (cells) => (await services.runner()).run(cells);

  const logError = (error: Error): void => services.log.error(error);

  let languageClient: Promise<unknown> | undefined;
  const onNotebook = ({ notebookType }: vscode.NotebookDocument): void => {
    if (notebookType !== NOTEBOOK_TYPE) return;
    languageClient ??= import("./language/client")
      .then(async ({ startLanguageClient }) => context.subscriptions.push(await startLanguageClient(services)))
      .catch(logError);
  };

  context.subscriptions.push(
    services.pool,
    services.diagnostics,
    services.log,
    controller,
    // Outputs are not stored, so running a cell must not make the file dirty.
    vscode.workspace.registerNotebookSerializer(NOTEBOOK_TYPE, serializer, { transientOutputs: true }),
    runOnOpen(services),
    vscode.workspace.onDidOpenNotebookDocument(onNotebook),
    vscode.notebooks
      .createRendererMessaging(RENDERER_ID)
      .onDidReceiveMessage(({ editor, message }) =>
        import("./sharing/renderer-messages")
          .then(({ onRendererMessage }) => onRendererMessage(services, editor, message))
          .catch(logError),
      ),
    ...Object.entries(commands).map(([name, load]) =>
      vscode.commands.registerCommand(name, async (target: unknown) => (await load())(services, uriOf(target))),
    ),
  );

  vscode.workspace.notebookDocuments.forEach(onNotebook);
  reopenNotebooksOnFirstRun(context.globalState).catch(logError);
}
