// An assistant writes the paths here, and not the user, so they are held to the workspace's folders.
import * as vscode from "vscode";
import { fileNameOf, readNamedFile } from "../files";
import { placeName, tryResolve } from "../places";

interface Candidate {
  readonly file: vscode.Uri;
  readonly folder: vscode.Uri;
}

const typeOf = (uri: vscode.Uri): Thenable<vscode.FileType | undefined> =>
  vscode.workspace.fs.stat(uri).then(
    ({ type }) => type,
    () => undefined,
  );

/** Where the path leads from each folder, if that is inside the workspace. */
function candidatesFor(path: string): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
    const resolved = tryResolve(path, vscode.Uri.joinPath(uri, "cell"));
    // Joining takes the “..” out of a full path.
    const file = resolved && vscode.Uri.joinPath(resolved, ".");
    const folder = file && vscode.workspace.getWorkspaceFolder(file)?.uri;
    if (file && folder) candidates.set(file.toString(), { file, folder });
  }
  return [...candidates.values()];
}

async function passesLink({ file, folder }: Candidate): Promise<boolean> {
  for (let step = file; step.path.length > folder.path.length; step = vscode.Uri.joinPath(step, "..")) {
    if (((await typeOf(step)) ?? 0) & vscode.FileType.SymbolicLink) return true;
  }
  return false;
}

/** Reads a file by its full path, or by its path from the one workspace folder that has it. */
export async function readWorkspaceFile(path: string): Promise<Uint8Array> {
  const candidates = candidatesFor(path);
  if (candidates.length === 0) {
    throw new Error(`“${path}” is outside the workspace. Ask the user to open its folder, or to copy the file in.`);
  }
  const found: Candidate[] = [];
  for (const candidate of candidates) {
    if (await passesLink(candidate)) {
      throw new Error(`“${path}” goes through a link, which may lead out of the workspace. Name the file itself.`);
    }
    if ((await typeOf(candidate.file)) !== undefined) found.push(candidate);
  }
  const places = (list: Candidate[]): string => list.map(({ file }) => placeName(file)).join(" and ");
  if (found.length === 0) {
    throw new Error(`No file “${path}” (looked for ${places(candidates)}). A path starts from a workspace folder.`);
  }
  if (found.length > 1) throw new Error(`“${path}” fits ${places(found)}. Give the full path of one.`);
  const [{ file }] = found;
  return readNamedFile(fileNameOf(file), file);
}
