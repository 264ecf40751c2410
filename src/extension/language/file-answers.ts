// A path that is half typed, or relative in an unsaved notebook, is no mistake here: it only has nothing to offer.
import { strFromU8 } from "fflate";
import * as vscode from "vscode";
import type { FileHead, FileRequest } from "../../language/assist/file-requests";
import type { FolderEntry } from "../../language/assist/suggestion";
import { locationOf, readNamedFile } from "../files";
import { tryResolve } from "../places";
import { platform } from "../platform";

const HEAD_BYTES = 64_000;
const MOST_READ_WHOLE = 5_000_000;

function notebookLocation(notebook: string): vscode.Uri | undefined {
  const document = vscode.workspace.notebookDocuments.find(({ uri }) => uri.toString() === notebook);
  return document && locationOf(document);
}

export async function listFolder({ notebook, path }: FileRequest): Promise<FolderEntry[]> {
  try {
    const uri = tryResolve(path, notebookLocation(notebook));
    const entries = uri ? await vscode.workspace.fs.readDirectory(uri) : [];
    return entries.map(([name, type]) => ({ name, isFolder: (type & vscode.FileType.Directory) !== 0 }));
  } catch {
    return [];
  }
}

export async function readHead({ notebook, path }: FileRequest): Promise<FileHead | null> {
  try {
    const location = notebookLocation(notebook);
    const uri = tryResolve(path, location);
    if (!uri) return null;
    const { size } = await vscode.workspace.fs.stat(uri);
    if (size <= MOST_READ_WHOLE) return headOf(await readNamedFile(path, location));
    // workspace.fs cannot read a part of a file.
    if (!platform.disk || uri.scheme !== "file") return null;
    // The extra byte tells that the head is not the whole.
    const start = await platform.disk.readStart(uri.fsPath, HEAD_BYTES + 1);
    return isWorkbook(start) ? null : headOf(start);
  } catch {
    return null;
  }
}

/** A workbook is a zip file, whose index comes last. */
function isWorkbook(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
}

function headOf(bytes: Uint8Array): FileHead {
  const head = isWorkbook(bytes) ? bytes : bytes.subarray(0, HEAD_BYTES);
  return { base64: btoa(strFromU8(head, true)), isWhole: head.length === bytes.length };
}
