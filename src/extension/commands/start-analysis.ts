import { writeBlock } from "../../language/write-block";
import type { WorkerPool } from "../../workers/pool";
import type { Keys } from "../data-keys";
import { readAsking, type Settled } from "../questions";
import type { Services } from "../services";
import { analysisNotebook } from "./analysis-notebook";
import type { DataSource } from "./data-source";
import { createBeside, createUntitled, showAndRun } from "./open-notebook";

/** Writes a notebook that fits these data, then opens and runs it. */
export async function startAnalysis(
  services: Services,
  source: DataSource,
  { reading, answers }: Settled,
  fit: Keys,
): Promise<void> {
  const notebookWith = (place?: Keys) =>
    analysisNotebook({ ...source, keys: { ...source.keys, ...place, ...reading?.chosen, ...answers } }, fit);

  const { file } = source;
  const saved = file && (await createBeside(file, notebookWith()));
  // An unsaved notebook may end up anywhere, so it names its file in full.
  await showAndRun(services, saved ?? (await createUntitled(notebookWith(file && { file: file.fsPath }))));
}

/** Data that cannot be read get a notebook all the same: there the mistake is shown on the line that can mend it. */
export function tryReading(pool: WorkerPool, { name, keys, file }: DataSource): Promise<Settled | undefined> {
  return readAsking(pool, writeBlock("data", [name], keys), name, file);
}
