import * as vscode from "vscode";
import { fileNameOf } from "../files";
import { ask, type PickItem } from "./ask";
import { type DataSource, documentSource, fileSource, valuesSource } from "./data-source";
import { examples, exampleSource } from "./examples";

type DataChoice = PickItem<() => Promise<DataSource | undefined>>;

const TABLE_EXTENSIONS = ["csv", "tsv", "txt", "xlsx"];

/** Offers what is at hand first. With nothing at hand, Enter takes an example, so that it always leads to a fit. */
export async function chooseData(extensionUri: vscode.Uri): Promise<DataSource | undefined> {
  const atHand = [...selectionChoices(), ...tableChoices()];
  const fromFile: DataChoice = { label: "A file…", iconPath: new vscode.ThemeIcon("folder-opened"), value: browse };
  const fromExamples = examples.map((example): DataChoice => ({
    label: `Example: ${example.title}`,
    description: example.source,
    iconPath: new vscode.ThemeIcon("book"),
    value: () => exampleSource(extensionUri, example),
  }));
  const load = await ask(1, "Which data?", [...atHand, fromFile, ...fromExamples], atHand[0] ?? fromExamples[0]);
  return load?.();
}

export function openTable(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || document.uri.scheme === "vscode-notebook-cell") return undefined;
  const isTable = document.isUntitled
    ? /\d/.test(document.getText())
    : TABLE_EXTENSIONS.some((extension) => document.uri.path.toLowerCase().endsWith(`.${extension}`));
  return isTable ? document : undefined;
}

/** On Linux a file dialog's filter minds the case of letters. */
function inEveryCase(text: string): string[] {
  if (text === "") return [""];
  return inEveryCase(text.slice(1)).flatMap((rest) => [text[0] + rest, text[0].toUpperCase() + rest]);
}

export async function browse(): Promise<DataSource | undefined> {
  const files = await vscode.window.showOpenDialog({
    title: "Choose a file of life data",
    filters: { Tables: TABLE_EXTENSIONS.flatMap(inEveryCase), "All files": ["*"] },
  });
  return files?.[0] && fileSource(files[0]);
}

function tableChoices(): DataChoice[] {
  const table = openTable();
  if (!table) return [];
  const description = table.isUntitled ? undefined : fileNameOf(table.uri);
  return [
    {
      label: "The open table",
      description,
      iconPath: new vscode.ThemeIcon("table"),
      value: () => documentSource(table),
    },
  ];
}

function selectionChoices(): DataChoice[] {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return [];
  const text = editor.selections
    .toSorted((one, other) => one.start.compareTo(other.start))
    .map((selection) => editor.document.getText(selection))
    .join("\n");
  if (!/\d/.test(text)) return [];
  return [
    {
      label: "The selected numbers",
      description: text.slice(0, 60).replace(/\s+/g, " "),
      iconPath: new vscode.ThemeIcon("selection"),
      value: async () => valuesSource(text),
    },
  ];
}
