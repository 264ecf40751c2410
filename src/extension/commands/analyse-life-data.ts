import type * as vscode from "vscode";
import type { Services } from "../services";
import { browse, openTable } from "./choose-data";
import { fileSource } from "./data-source";
import { startAnalysis, tryReading } from "./start-analysis";

/** A menu gives the file that was clicked. The palette gives none. */
export async function analyseLifeData(services: Services, file?: vscode.Uri): Promise<void> {
  const source = file && file.scheme !== "untitled" ? fileSource(file) : (openTable() ?? (await browse()));
  const settled = source && (await tryReading(services.pool, source));
  if (settled) await startAnalysis(services, source, settled, { model: "all" });
}
