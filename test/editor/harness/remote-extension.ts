// An extension that only the tests install. It does what they leave in a folder, through VS Code's own API.
import { readdirSync, readFileSync, renameSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as vscode from "vscode";

const { executeCommand } = vscode.commands;

const actions = {
  async configure(settings: Record<string, unknown>): Promise<void> {
    for (const [name, value] of Object.entries(settings)) {
      await vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
    }
  },

  /** Leaves only the folder of this file unfolded in the explorer. */
  async reveal(path: string): Promise<void> {
    await executeCommand("workbench.files.action.collapseExplorerFolders");
    await executeCommand("workbench.files.action.refreshFilesExplorer");
    await executeCommand("revealInExplorer", vscode.Uri.file(path));
  },

  /** Closes every editor without saving, and whatever else a test may have left open. */
  async tidy(): Promise<void> {
    await executeCommand("workbench.action.closeQuickOpen");
    while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
      await executeCommand("workbench.action.revertAndCloseActiveEditor");
    }
    await executeCommand("workbench.action.closePanel");
    await executeCommand("notifications.clearAll");
  },

  async invokeTool(name: string, input: object, cancelAfterMilliseconds?: number): Promise<string> {
    const source = new vscode.CancellationTokenSource();
    if (cancelAfterMilliseconds) setTimeout(() => source.cancel(), cancelAfterMilliseconds);
    const { content } = await vscode.lm.invokeTool(name, { input, toolInvocationToken: undefined }, source.token);
    return content.map((part) => (part as vscode.LanguageModelTextPart).value).join("");
  },
};

export type Actions = typeof actions;

async function answer(request: string): Promise<void> {
  const { action, values } = JSON.parse(readFileSync(request, "utf8")) as { action: keyof Actions; values: unknown[] };
  rmSync(request);
  const reply = await (actions[action] as (...values: unknown[]) => Promise<unknown>)(...values).then(
    (value) => ({ value }),
    (error: Error) => ({ error: error.message }),
  );
  writeFileSync(`${request}.unfinished`, JSON.stringify(reply));
  renameSync(`${request}.unfinished`, `${request}.reply`);
}

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const mailbox = vscode.workspace.getConfiguration().get("bathtubTests.mailbox", "");
  const answerAll = (): void => {
    for (const name of readdirSync(mailbox)) if (name.endsWith(".request")) void answer(join(mailbox, name));
  };
  const watcher = watch(mailbox, answerAll);
  subscriptions.push({ dispose: () => watcher.close() });
  answerAll();
}
