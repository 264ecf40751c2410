import * as vscode from "vscode";
import { NOTEBOOK_EXTENSION, NOTEBOOK_TYPE } from "../names";

const HAS_RUN = "hasRun";

/**
 * Until VS Code has loaded this extension once, it opens a notebook as text. Those tabs are reopened on the first run
 * alone: after that, text is the user's choice.
 */
export async function reopenNotebooksOnFirstRun(state: vscode.Memento): Promise<void> {
  if (state.get(HAS_RUN)) return;
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  await state.update(HAS_RUN, true);
  for (const tab of tabs) {
    const { input, isDirty, group } = tab;
    if (isDirty || !(input instanceof vscode.TabInputText) || !input.uri.path.endsWith(NOTEBOOK_EXTENSION)) continue;
    await vscode.window.tabGroups.close(tab);
    await vscode.commands.executeCommand("vscode.openWith", input.uri, NOTEBOOK_TYPE, group.viewColumn);
  }
}
