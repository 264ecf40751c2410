import * as vscode from "vscode";
import { version } from "../../../package.json";
import type { ReportCell } from "../../view/report/report";
import { fileNameOf } from "../files";
import { NOTEBOOK_EXTENSION, NOTEBOOK_TYPE } from "../names";
import { withProgress } from "../notebook/progress";
import type { Services } from "../services";
import { asError } from "../../wording";
import { canOpenInBrowser, openInBrowser } from "./open-in-browser";
import { runForReport } from "./run-for-report";
import { askWhereToSave, save, stemOf } from "./saving";

export async function exportReport({ pool, log }: Services, target?: vscode.Uri): Promise<void> {
  if (!vscode.workspace.isTrusted) return void askForTrust();
  const notebook = await notebookToExport(target);
  if (!notebook) {
    return void vscode.window.showInformationMessage("Open a reliability notebook (.relnb), then export its report.");
  }
  // Asked first, so that a long run need not be watched.
  const destination = await askWhereToSave(notebook, ".html", {
    title: "Export report",
    filters: { "Web page": ["html"] },
  });
  if (!destination) return;

  const abort = new AbortController();
  try {
    const { cells, html } = await withProgress(
      `Exporting ${fileNameOf(destination)}`,
      () => abort.abort(),
      async (progress) => {
        const cells = await runForReport(pool, notebook, abort.signal, progress);
        const { reportHtml } = await import("../../view/report");
        return { cells, html: await reportHtml({ title: stemOf(notebook), version, cells }) };
      },
    );
    const saved = !abort.signal.aborted && (await save(notebook, destination, new TextEncoder().encode(html)));
    if (saved) void announce(saved, cells);
  } catch (error) {
    if (abort.signal.aborted) return;
    const fault = asError(error);
    log.error(fault);
    void vscode.window.showErrorMessage(`No report was written. ${fault.message}`);
  }
}

async function askForTrust(): Promise<void> {
  const message =
    "A report runs the notebook’s cells, so it cannot be exported in Restricted Mode. Trust the workspace first.";
  if (await vscode.window.showWarningMessage(message, "Manage Workspace Trust")) {
    await vscode.commands.executeCommand("workbench.trust.manage");
  }
}

async function notebookToExport(target: vscode.Uri | undefined): Promise<vscode.NotebookDocument | undefined> {
  const active = vscode.window.activeNotebookEditor?.notebook;
  if (!target && active?.notebookType === NOTEBOOK_TYPE) return active;
  const uri = target ?? vscode.window.activeTextEditor?.document.uri;
  return uri?.path.toLowerCase().endsWith(NOTEBOOK_EXTENSION) ? vscode.workspace.openNotebookDocument(uri) : undefined;
}

async function announce(file: vscode.Uri, cells: readonly ReportCell[]): Promise<void> {
  const faulty = cells.filter((cell) => cell.kind === "code" && cell.outcomes.some((each) => "mistake" in each)).length;
  const actions = canOpenInBrowser(file) ? ["Open in browser"] : [];
  const exported = `Exported ${fileNameOf(file)}.`;
  const mistakes = `${faulty === 1 ? "1 cell has" : `${faulty} cells have`} a mistake, shown in place of a result.`;
  const chosen = await (faulty > 0
    ? vscode.window.showWarningMessage(`${exported} ${mistakes}`, ...actions)
    : vscode.window.showInformationMessage(exported, ...actions));
  if (chosen) await openInBrowser(file);
}
