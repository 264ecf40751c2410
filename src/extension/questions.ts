import * as vscode from "vscode";
import { InputError, type Question } from "../analysis/input-error";
import type { DataResult } from "../analysis/result";
import type { Caller, WorkerPool } from "../workers/pool";
import { dataBlockIn, withKeys, type Keys } from "./data-keys";
import { readNamedFile } from "./files";

export interface Settled {
  readonly answers: Keys;
  /** Absent when the data have a fault that no question settles. */
  readonly reading?: DataResult;
}

/** A quick pick draws `$(name)` as an icon. */
export const literal = (text: string) =>
  text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").replace(/\$\([\w~-]+\)/g, "\\$&");

/** A question stays open when it loses the focus, which a result may take back, or a user who looks for the answer. */
export const choose = <Item extends vscode.QuickPickItem>(
  items: readonly Item[],
  options: vscode.QuickPickOptions,
): Thenable<Item | undefined> => vscode.window.showQuickPick(items, { ...options, ignoreFocusOut: true });

interface TypedQuestion extends vscode.InputBoxOptions {
  validateInput(typed: string): string | undefined;
}

export async function askToType(question: TypedQuestion): Promise<string | undefined> {
  // An input box would make a link of Markdown in its message, which quotes what was typed.
  const validateInput = (typed: string) => question.validateInput(typed)?.replaceAll("](", "] (");
  return (await vscode.window.showInputBox({ ...question, validateInput, ignoreFocusOut: true }))?.trim();
}

async function ask({ prompt, choices }: Question): Promise<Keys | undefined> {
  const items = choices.map(({ label, detail, keys }) => ({
    label: literal(label),
    detail: detail && literal(detail),
    keys,
  }));
  const options = {
    title: literal(prompt),
    placeHolder: "Choose an answer. It is written in the notebook.",
    matchOnDetail: true,
  };
  return (await choose(items, options))?.keys;
}

/** Reads a cell's data block, asking until nothing is unclear. Escape gives undefined. */
export async function readAsking(
  pool: WorkerPool,
  cellText: string,
  name: string,
  location: vscode.Uri | undefined,
): Promise<Settled | undefined> {
  const host: Caller = { readFile: (path) => readNamedFile(path, location), progress: () => {} };
  let answers: Keys = {};
  for (;;) {
    const block = dataBlockIn(withKeys(cellText, name, answers), name);
    if (!block) return { answers };
    try {
      const result = await vscode.window.withProgress(
        { location: vscode.ProgressLocation.Window, title: "Reading life data" },
        () => pool.analyse(block.request, host),
      );
      return { answers, reading: result.kind === "data" ? result : undefined };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!error.question) return { answers };
      const answer = await ask(error.question);
      if (!answer) return undefined;
      answers = { ...answers, ...answer };
    }
  }
}
