import * as vscode from "vscode";
import type { DataSource } from "./data-source";

export interface Example {
  /** Names a file of one column in examples/data. */
  readonly name: string;
  readonly title: string;
  readonly source: string;
  readonly unit?: string;
}

export const examples: readonly Example[] = [
  { name: "aarset", title: "Lives of 50 devices", source: "Aarset 1987" },
  { name: "wang", title: "Lives of 18 electronic devices", source: "Wang 2000" },
  { name: "appliances", title: "Lives of 60 appliances", source: "Lawless 2003", unit: "kilocycles" },
  { name: "leukaemia", title: "Survival of 17 leukaemia patients", source: "Feigl and Zelen 1965", unit: "weeks" },
  { name: "flood", title: "20 flood levels of the Susquehanna", source: "Dumonceaux and Antle 1973" },
];

const VALUES_PER_LINE = 10;

/** The values go into the notebook, because the extension's own folder moves with every update. */
export async function exampleSource(extensionUri: vscode.Uri, example: Example): Promise<DataSource> {
  const { name, title, source, unit } = example;
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, "examples/data", `${name}.csv`));
  const times = new TextDecoder().decode(bytes).trim().split(/\s+/).slice(1);
  const lines: string[] = [];
  while (times.length > 0) lines.push(times.splice(0, VALUES_PER_LINE).join(" "));
  return { title: `${title} (${source})`, name, keys: { values: lines.join("\n"), ...(unit && { unit }) } };
}
