import * as vscode from "vscode";

/** A mistake and where to mend it, which for a fit may be in the cell of its data. */
export interface Mistake {
  readonly message: string;
  readonly document: vscode.TextDocument;
  readonly range: vscode.Range;
}

/**
 * Underlines what the language server finds in the text, and what only running a cell finds, such as a missing file.
 * The latter stays until the cell is run again or the text changes.
 */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("bathtub");
  private readonly foundBy = new Map<vscode.TextDocument, readonly Mistake[]>();
  private readonly typed = new Map<string, [vscode.Uri, vscode.Diagnostic[]]>();
  private readonly listeners = [
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.forget(document);
    }),
    vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
  ];

  report(cell: vscode.NotebookCell, mistakes: readonly Mistake[]): void {
    if (mistakes.length > 0) this.foundBy.set(cell.document, mistakes);
    else this.foundBy.delete(cell.document);
    this.publish();
  }

  /** Takes the language server's findings for one cell. */
  reportTyped(uri: vscode.Uri, diagnostics: vscode.Diagnostic[]): void {
    if (diagnostics.length > 0) this.typed.set(uri.toString(), [uri, diagnostics]);
    else this.typed.delete(uri.toString());
    this.publish();
  }

  dispose(): void {
    vscode.Disposable.from(this.collection, ...this.listeners).dispose();
  }

  private forget(changed: vscode.TextDocument): void {
    const before = this.foundBy.size;
    for (const [finder, mistakes] of this.foundBy) {
      if (finder === changed || mistakes.some(({ document }) => document === changed)) this.foundBy.delete(finder);
    }
    if (this.foundBy.size < before) this.publish();
  }

  private isTyped({ document, range, message }: Mistake): boolean {
    const [, diagnostics = []] = this.typed.get(document.uri.toString()) ?? [];
    return diagnostics.some((typed) => typed.message === message && typed.range.isEqual(range));
  }

  private publish(): void {
    // What both found is left to the server, which also sees it mended from another cell.
    for (const [finder, mistakes] of this.foundBy) {
      this.foundBy.set(
        finder,
        mistakes.filter((mistake) => !this.isTyped(mistake)),
      );
    }
    // A data block and every fit that uses it find the same mistake.
    const distinct = new Map<string, [vscode.Uri, vscode.Diagnostic[]]>();
    for (const { message, document, range } of [...this.foundBy.values()].flat()) {
      const diagnostic = new vscode.Diagnostic(range, message);
      diagnostic.source = "Bathtub";
      distinct.set(`${document.uri} ${range.start.line} ${message}`, [document.uri, [diagnostic]]);
    }
    this.collection.clear();
    this.collection.set([...this.typed.values(), ...distinct.values()]);
  }
}
