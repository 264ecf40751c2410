// Activation only registers. Whatever does the work is imported when it is first wanted.
import * as vscode from "vscode";
import type { Features } from "./features";
import { CELL_LANGUAGE, COMMAND_NAMES, NOTEBOOK_TYPE, RENDERER_ID, TOOL_NAME } from "./names";
import { reopenNotebooksOnFirstRun } from "./notebook/first-run";
import { runOnOpen } from "./notebook/run-on-open";

/** A menu gives a file, and a notebook's toolbar gives its editor. */
function uriOf(target: unknown): vscode.Uri | undefined {
  const uri = (target as { notebookEditor?: { notebookUri?: unknown } } | undefined)?.notebookEditor?.notebookUri;
  return [target, uri].find((each) => each instanceof vscode.Uri);
}

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Bathtub", { log: true });
  const controller = vscode.notebooks.createNotebookController("bathtub", NOTEBOOK_TYPE, "Bathtub");

  let loading: Promise<Features> | undefined;
  const features = () =>
    (loading ??= import("./features").then(({ Features }) => Features.load(context, controller, log)));
  const logError = (error: Error): void => log.error(error);
  const inBackground = (work: (loaded: Features) => Promise<void>): void => void features().then(work).catch(logError);

  controller.supportedLanguages = [CELL_LANGUAGE];
  controller.executeHandler = async (cells) => (await features()).runner.run(cells);
  const serializer: vscode.NotebookSerializer = {
    deserializeNotebook: async (bytes) => (await features()).readNotebook(bytes),
    serializeNotebook: async (data) => (await features()).writeNotebook(data),
  };
  const onNotebook = ({ notebookType }: vscode.NotebookDocument): void => {
    if (notebookType === NOTEBOOK_TYPE) inBackground((loaded) => loaded.startLanguageClient());
  };

  context.subscriptions.push(
    log,
    controller,
    // Outputs are not stored, so running a cell must not make the file dirty.
    vscode.workspace.registerNotebookSerializer(NOTEBOOK_TYPE, serializer, { transientOutputs: true }),
    runOnOpen((editor) => inBackground(({ runner }) => runner.runFirst(editor))),
    vscode.workspace.onDidOpenNotebookDocument(onNotebook),
    vscode.notebooks
      .createRendererMessaging(RENDERER_ID)
      .onDidReceiveMessage(({ editor, message }) => inBackground((loaded) => loaded.answerRenderer(editor, message))),
    vscode.lm.registerTool<object>(TOOL_NAME, {
      invoke: async ({ input }, token) => (await features()).runTool(input, token),
    }),
    ...COMMAND_NAMES.map((name) =>
      vscode.commands.registerCommand(`bathtub.${name}`, async (target: unknown) =>
        (await features()).runCommand(name, uriOf(target)),
      ),
    ),
  );

  vscode.workspace.notebookDocuments.forEach(onNotebook);
  reopenNotebooksOnFirstRun(context.globalState).catch(logError);
}
