// Activation only registers. Whatever does the work is imported when it is first wanted.
import * as vscode from "vscode";
import { WorkerPool } from "../workers/pool";
import { CELL_LANGUAGE, NOTEBOOK_TYPE } from "./names";
import { Diagnostics } from "./notebook/diagnostics";
import { reopenNotebooksOnFirstRun } from "./notebook/first-run";
import type { Services } from "./services";

type Command = (services: Services, target?: vscode.Uri) => Promise<void>;

const commands: Record<string, () => Promise<Command>> = {
  "bathtub.fitModifiedWeibull": async () => (await import("./commands/fit-modified-weibull")).fitModifiedWeibull,
  "bathtub.analyseLifeData": async () => (await import("./commands/analyse-life-data")).analyseLifeData,
  "bathtub.newNotebook": async () => (await import("./commands/new-notebook")).newNotebook,
  "bathtub.openExample": async () => (await import("./commands/open-example")).openExample,
};

const serializer: vscode.NotebookSerializer = {
  deserializeNotebook: async (bytes) => (await import("./notebook/serializer")).readNotebook(bytes),
  serializeNotebook: async (data) => (await import("./notebook/serializer")).writeNotebook(data),
};

export function activate(context: vscode.ExtensionContext): void {
  const services: Services = {
    extensionUri: context.extensionUri,
    pool: new WorkerPool(context.asAbsolutePath("dist/worker.js")),
    diagnostics: new Diagnostics(),
    log: vscode.window.createOutputChannel("Bathtub", { log: true }),
  };

  const controller = vscode.notebooks.createNotebookController("bathtub", NOTEBOOK_TYPE, "Bathtub");
  controller.supportedLanguages = [CELL_LANGUAGE];
  controller.executeHandler = async (cells) =>
    (await import("./notebook/run-cells")).runCells(services, controller, cells);

  context.subscriptions.push(
    services.pool,
    services.diagnostics,
    services.log,
    controller,
    // Outputs are not stored, so running a cell must not make the file dirty.
    vscode.workspace.registerNotebookSerializer(NOTEBOOK_TYPE, serializer, { transientOutputs: true }),
    ...Object.entries(commands).map(([name, load]) =>
      vscode.commands.registerCommand(name, async (target: unknown) =>
        (await load())(services, target instanceof vscode.Uri ? target : undefined),
      ),
    ),
  );

  reopenNotebooksOnFirstRun(context.globalState).catch((error: Error) => services.log.error(error));
}
