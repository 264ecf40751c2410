import * as vscode from "vscode";
import { checkCells, type CheckedCell } from "../../language/checker";
import type { DataRequest, Request } from "../../language/request";
import { locationOf, readNamedFile, unsavedDocument } from "../files";
import { tryResolve } from "../places";
import { platform } from "../platform";
import { codeOf } from "./code-cells";

/** All that a cell's result depends on. Digests stand for the contents. */
export interface Inputs {
  readonly requests: string;
  /** The data blocks that it declares or uses, and their files. */
  readonly data: string;
  readonly files: readonly vscode.Uri[];
}

export function checkNotebook(notebook: vscode.NotebookDocument): Map<vscode.NotebookCell, CheckedCell> {
  const { cells, texts } = codeOf(notebook);
  const checked = checkCells(texts);
  return new Map(cells.map((cell, index) => [cell, checked[index]]));
}

const { digestOf } = platform;

function dataOf(request: Request): readonly DataRequest[] {
  if (request.kind === "data") return [request];
  return request.kind === "fit" ? request.data : [];
}

export async function inputsOf(notebook: vscode.NotebookDocument, { blocks }: CheckedCell): Promise<Inputs> {
  const requests = blocks.map(({ request }) => request);
  const data = requests.flatMap(dataOf);
  const location = locationOf(notebook);
  const paths = [...new Set(data.flatMap(({ file }) => file ?? []))];
  const contents = await Promise.all(paths.map((path) => digestOfFile(path, location)));
  return {
    requests: digestOf(JSON.stringify(requests)),
    data: digestOf(JSON.stringify([[...new Set(data.map((each) => JSON.stringify(each)))], contents])),
    files: paths.flatMap((path) => tryResolve(path, location) ?? []),
  };
}

const digests = new Map<string, { readonly stamp: string; readonly digest: string }>();

/** A file is read again only if its time or size has moved. Undefined if it cannot be read: the run says why. */
async function digestOfFile(path: string, location: vscode.Uri | undefined): Promise<string | undefined> {
  const uri = tryResolve(path, location);
  if (!uri) return undefined;
  const unsaved = unsavedDocument(uri);
  if (unsaved) return digestOf(unsaved.getText());
  try {
    const { mtime, size } = await vscode.workspace.fs.stat(uri);
    const stamp = `${mtime} ${size}`;
    const known = digests.get(uri.toString());
    if (known?.stamp === stamp) return known.digest;
    const digest = digestOf(await readNamedFile(path, location));
    digests.set(uri.toString(), { stamp, digest });
    return digest;
  } catch {
    return undefined;
  }
}
