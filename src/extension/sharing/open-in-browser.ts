import * as vscode from "vscode";
import { platform } from "../platform";

/** A browser on this computer cannot reach a remote file. */
export const canOpenInBrowser = (file: vscode.Uri): boolean =>
  file.scheme === "file" && !vscode.env.remoteName && platform.disk !== undefined;

export async function openInBrowser(file: vscode.Uri): Promise<void> {
  await (platform.disk?.open ? platform.disk.open(file.fsPath) : vscode.env.openExternal(file));
}
