import * as vscode from "vscode";
import { DataError } from "../data/data-error";
import { checkLimit } from "../data/limits";
import { asError } from "../wording";
import { placeName, tryResolve } from "./places";

const BYTE_ORDER_MARK = "\ufeff";

export function fileNameOf(uri: vscode.Uri): string {
  return uri.path.split("/").findLast((name) => name !== "") ?? "";
}

/** A file's name without its extension. */
export function fileStemOf(uri: vscode.Uri): string {
  return fileNameOf(uri).replace(/(?<=.)\.[^.]*$/, "");
}

/** What a notebook's paths start from. An unsaved one has nothing. */
export function locationOf(notebook: vscode.NotebookDocument): vscode.Uri | undefined {
  return notebook.isUntitled ? undefined : notebook.uri;
}

export function unsavedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(
    (document) => document.isDirty && document.uri.toString() === uri.toString(),
  );
}

/** Reads a file that a notebook names. A notebook that has no `location` is unsaved. */
export async function readNamedFile(path: string, location: vscode.Uri | undefined): Promise<Uint8Array> {
  const uri = resolve(path, location);
  const unsaved = unsavedDocument(uri);
  // The editor has decoded the text already. The mark says so, and outranks the “encoding” of the file on disk.
  if (unsaved) return new TextEncoder().encode(BYTE_ORDER_MARK + unsaved.getText().replace(/^\ufeff/, ""));
  try {
    checkLimit(path, "bytes", (await vscode.workspace.fs.stat(uri)).size);
    return await vscode.workspace.fs.readFile(uri);
  } catch (error) {
    if (error instanceof DataError) throw error;
    throw new Error(explain(error, path, uri), { cause: error });
  }
}

function resolve(path: string, location: vscode.Uri | undefined): vscode.Uri {
  const uri = tryResolve(path, location);
  if (uri) return uri;
  if (location) {
    throw new Error(`This version of the notebook has no folder to find “${path}” in. Open the notebook itself.`);
  }
  throw new Error(`An unsaved notebook has no folder to find “${path}” in. Save the notebook, or give the full path.`);
}

function explain(error: unknown, path: string, uri: vscode.Uri): string {
  switch (error instanceof vscode.FileSystemError && error.code) {
    case "FileNotFound":
    case "FileNotADirectory":
      return `No file “${path}” (looked for ${placeName(uri)}). Check its name; a path starts from the notebook’s folder.`;
    case "FileIsADirectory":
      return `“${path}” is a folder. Name a file in it.`;
    case "NoPermissions":
      return `There is no permission to read “${path}”. Change its permissions, or use a copy.`;
    default:
      return `“${path}” could not be read: ${asError(error).message}`;
  }
}
