import type * as vscode from "vscode";
import { writeBlock } from "../../language/write-block";
import type { WorkerPool } from "../../workers/pool";
import type { Keys } from "../data-keys";
import { fullPathOf } from "../places";
import { readAsking, type Settled } from "../questions";
import type { Services } from "../services";
import { analysisNotebook } from "./analysis-notebook";
import { adviseCopy, type DataSource } from "./data-source";
import { createBeside, createUntitled, showAndRun } from "./open-notebook";

/** More lines than this would push the plots off a laptop's screen, so the cell is folded. */
const LONGEST_SHOWN = 9;

/** Writes a notebook that fits these data, then opens and runs it. */
export async function startAnalysis(
  services: Services,
  source: DataSource,
  { reading, answers }: Settled,
  fit: Keys,
): Promise<void> {
  const notebookWith = (place?: Keys) =>
    analysisNotebook({ ...source, keys: { ...source.keys, ...place, ...reading?.chosen, ...answers } }, fit);
  // Data that cannot be read have to be mended in the cell, so it stays open.
  const show = (document: vscode.NotebookDocument) =>
    showAndRun(services, document, (cell) => reading !== undefined && cell.document.lineCount > LONGEST_SHOWN);

  const { file } = source;
  if (!file) return show(await createUntitled(notebookWith()));
  const saved = await createBeside(file, notebookWith());
  if (saved) return show(saved);
  // An unsaved notebook may end up anywhere, so it names its file in full.
  const path = fullPathOf(file);
  if (path === undefined) return adviseCopy(file);
  await show(await createUntitled(notebookWith({ file: path })));
}

/** Data that cannot be read get a notebook all the same: there the mistake is shown on the line that can mend it. */
export function tryReading(pool: WorkerPool, { name, keys, file }: DataSource): Promise<Settled | undefined> {
  return readAsking(pool, writeBlock("data", [name], keys), name, file);
}
