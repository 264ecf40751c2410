import type * as vscode from "vscode";
import type { Services } from "../services";
import { browse, openTable } from "./choose-data";
import { type DataSource, documentSource, fileSource } from "./data-source";
import { startAnalysis, tryReading } from "./start-analysis";

function sourceOf(file: vscode.Uri | undefined): Promise<DataSource | undefined> {
  if (file && file.scheme !== "untitled") return fileSource(file);
  const table = openTable();
  return table ? documentSource(table) : browse();
}

/** A menu gives the file that was clicked. The palette gives none. */
export async function analyseLifeData(services: Services, file?: vscode.Uri): Promise<void> {
  const source = await sourceOf(file);
  const settled = source && (await tryReading(services.pool, source));
  if (settled) await startAnalysis(services, source, settled, { model: "all" });
}
