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

async function ask({ prompt, choices }: Question): Promise<Keys | undefined> {
  const items = choices.map(({ label, detail, keys }) => ({
    label: literal(label),
    detail: detail && literal(detail),
    keys,
  }));
  // The user may well click on the file to find the answer.
  const options = {
    title: literal(prompt),
    placeHolder: "Choose an answer. It is written in the notebook.",
    ignoreFocusOut: true,
    matchOnDetail: true,
  };
  return (await vscode.window.showQuickPick(items, options))?.keys;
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
