import * as vscode from "vscode";
import type { DataSource } from "./data-source";
import { asValues } from "./inline-files";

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

export async function readExampleFile(extensionUri: vscode.Uri, path: string): Promise<string> {
  return new TextDecoder().decode(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, "examples", path)),
  );
}

/** The values go into the notebook, because the extension's own folder moves with every update. */
export async function exampleSource(extensionUri: vscode.Uri, example: Example): Promise<DataSource> {
  const { name, title, source, unit } = example;
  const values = asValues(await readExampleFile(extensionUri, `data/${name}.csv`));
  return { credit: `${title} (${source})`, name, keys: { values, ...(unit && { unit }) } };
}
