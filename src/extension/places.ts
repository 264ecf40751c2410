// Where a notebook's paths lead, on a disk or in a virtual workspace.
import * as vscode from "vscode";

const FULL_PATH = /^([a-z]:)?\//i;

const workspaceFolders = (): vscode.Uri[] => (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);

const holds = (folder: vscode.Uri, path: string): boolean => path.startsWith(folder.path.replace(/\/*$/, "/"));

/**
 * Undefined for a version of a file, such as Git shows. Its query says which file it is, so any name joined to it would
 * lead back to the same one. A query that a workspace folder shares belongs to all its files.
 */
export function folderOf(file: vscode.Uri): vscode.Uri | undefined {
  const sharesQuery = ({ scheme, authority, query }: vscode.Uri): boolean =>
    scheme === file.scheme && authority === file.authority && query === file.query;
  if (file.query !== "" && file.scheme !== "file" && !workspaceFolders().some(sharesQuery)) return undefined;
  return vscode.Uri.joinPath(file, "..").with({ fragment: "", ...(file.scheme === "file" && { query: "" }) });
}

/** Either slash separates folders, so that a notebook written on Windows runs anywhere. */
export function tryResolve(path: string, location: vscode.Uri | undefined): vscode.Uri | undefined {
  const withSlashes = path.replaceAll("\\", "/");
  const folder = location && folderOf(location);
  // Any folder guessed now would stop being the right one when the notebook is saved.
  if (!FULL_PATH.test(withSlashes)) return folder && vscode.Uri.joinPath(folder, withSlashes);
  const isOnDisk = folder?.scheme === "file" || !/^\/(?!\/)/.test(withSlashes);
  const home = isOnDisk ? undefined : homeOf(withSlashes, folder);
  return home && home.scheme !== "file" ? home.with({ path: withSlashes }) : vscode.Uri.file(withSlashes);
}

/** A full path has no scheme. It takes that of the notebook's own tree, or of the workspace folder, that holds it. */
function homeOf(path: string, folder: vscode.Uri | undefined): vscode.Uri | undefined {
  const tree = folder?.with({ path: folder.path.split("/", 2).join("/") || "/" });
  const innermostFirst = workspaceFolders().sort((one, other) => other.path.length - one.path.length);
  return [tree, ...innermostFirst].find((each) => each && holds(each, path));
}

/** What an unsaved notebook can call this file. Undefined if its path would lead to another. */
export function fullPathOf(file: vscode.Uri): string | undefined {
  if (file.scheme === "file") return file.fsPath;
  return tryResolve(file.path, undefined)?.toString() === file.toString() ? file.path : undefined;
}

/** For messages. */
export function placeName(uri: vscode.Uri): string {
  return uri.scheme === "file" ? uri.fsPath : uri.toString(true);
}
