import * as vscode from "vscode";

/** Tells when one of some files may have changed, on disk or in an editor, inside the workspace or outside. */
export class FileWatch implements vscode.Disposable {
  private files = new Set<string>();
  private readonly folders = new Map<string, vscode.Disposable>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.notice(document.uri)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.notice(uri)),
    // Watchers miss changes on network drives and behind links, so a return to the work counts as one.
    vscode.window.onDidChangeWindowState(({ focused }) => focused && this.onChange()),
    vscode.window.onDidChangeActiveNotebookEditor(() => this.onChange()),
  );

  constructor(private readonly onChange: () => void) {}

  watchOnly(files: readonly vscode.Uri[]): void {
    this.files = new Set(files.map(keyOf));
    const wanted = new Map(files.map((file) => vscode.Uri.joinPath(file, "..")).map((uri) => [uri.toString(), uri]));
    for (const [name, watcher] of this.folders) {
      if (wanted.has(name)) continue;
      watcher.dispose();
      this.folders.delete(name);
    }
    for (const [name, folder] of wanted) if (!this.folders.has(name)) this.folders.set(name, this.watch(folder));
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, ...this.folders.values()).dispose();
  }

  /** The whole folder is watched, because a file's name may hold the characters of a pattern. */
  private watch(folder: vscode.Uri): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, "*"));
    for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) on((uri) => this.notice(uri));
    return watcher;
  }

  private notice(uri: vscode.Uri): void {
    if (this.files.has(keyOf(uri))) this.onChange();
  }
}

/** Windows and macOS ignore letter case, and a false alarm costs little. */
const keyOf = (uri: vscode.Uri): string => uri.toString().toLowerCase();
