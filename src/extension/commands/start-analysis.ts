import * as vscode from "vscode";
import { InputError } from "../../analysis/input-error";
import type { DataResult } from "../../analysis/result";
import { checkCells } from "../../language/checker";
import { writeBlock } from "../../language/write-block";
import type { Caller, WorkerPool } from "../../workers/pool";
import { readNamedFile } from "../files";
import { analysisNotebook, type Keys } from "./analysis-notebook";
import type { DataSource } from "./data-source";
import { createBeside, createUntitled, showAndRun } from "./open-notebook";

/** Writes a notebook that fits these data, then opens and runs it. */
export async function startAnalysis(source: DataSource, reading: DataResult | undefined, fit: Keys): Promise<void> {
  const notebookWith = (place?: Keys) =>
    analysisNotebook({ ...source, keys: { ...source.keys, ...place, ...reading?.chosen } }, fit);

  const { file } = source;
  const saved = file && (await createBeside(file, notebookWith()));
  // An unsaved notebook may end up anywhere, so it names its file in full.
  await showAndRun(saved ?? (await createUntitled(notebookWith(file && { file: file.fsPath }))));
}

/** Data that cannot be read get a notebook all the same: there the mistake is shown on the line that can mend it. */
export async function tryReading(pool: WorkerPool, { name, keys, file }: DataSource): Promise<DataResult | undefined> {
  const [{ blocks }] = checkCells([writeBlock("data", [name], keys)]);
  if (blocks.length === 0) return undefined;
  const host: Caller = { readFile: (path) => readNamedFile(path, file), progress: () => {} };
  try {
    const result = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: "Reading life data" },
      () => pool.analyse(blocks[0].request, host),
    );
    return result.kind === "data" ? result : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
