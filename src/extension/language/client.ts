import * as vscode from "vscode";
import { LIST_FOLDER, READ_HEAD } from "../../language/assist/file-requests";
import { CELL_LANGUAGE, NOTEBOOK_TYPE } from "../names";
import type { Services } from "../services";
import { listFolder, readHead } from "./file-answers";
import { clientOf } from "./transport";

export function startLanguageClient({ diagnostics, log }: Services, script: string): vscode.Disposable {
  const client = clientOf("bathtub", "Bathtub", script, {
    documentSelector: [{ notebook: NOTEBOOK_TYPE, language: CELL_LANGUAGE }],
    outputChannel: log,
    // They share a collection with the controller's, so that no mistake is listed twice.
    middleware: { handleDiagnostics: (uri, found) => diagnostics.reportTyped(uri, found) },
  });
  client.onRequest(LIST_FOLDER, listFolder);
  client.onRequest(READ_HEAD, readHead);
  client.start().catch((error: Error) => log.error(error));
  // Stopping fails for a server that never started, which has been logged already.
  return new vscode.Disposable(() => client.dispose().catch(() => {}));
}
