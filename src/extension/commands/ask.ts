import * as vscode from "vscode";

export interface PickItem<Value> extends vscode.QuickPickItem {
  readonly value: Value;
}

/** One of the palette command's three questions. Enter takes the `usual` choice, and Escape gives undefined. */
export function ask<Value>(
  step: number,
  question: string,
  choices: readonly PickItem<Value>[],
  usual = choices[0],
): Promise<Value | undefined> {
  const pick = vscode.window.createQuickPick<PickItem<Value>>();
  pick.title = "Fit modified Weibull";
  pick.step = step;
  pick.totalSteps = 3;
  pick.placeholder = question;
  pick.matchOnDescription = true;
  pick.items = choices;
  pick.activeItems = [usual];
  return new Promise<Value | undefined>((resolve) => {
    pick.onDidAccept(() => pick.selectedItems.length > 0 && resolve(pick.selectedItems[0].value));
    pick.onDidHide(() => resolve(undefined));
    pick.show();
  }).finally(() => pick.dispose());
}
