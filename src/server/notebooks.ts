import { NotebookCellKind, type NotebookDocument, NotebookDocuments, type Range } from "vscode-languageserver";
import type { TextDocumentPositionParams } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Cursor } from "../language/assist/cursor";
import type { Span } from "../language/syntax";

/** A notebook's code cells, in order. */
export interface Cells {
  readonly notebook: string;
  readonly uris: readonly string[];
  readonly texts: readonly string[];
}

export class Notebooks extends NotebookDocuments<TextDocument> {
  constructor() {
    super(TextDocument);
  }

  cellsOf({ uri, cells }: NotebookDocument): Cells {
    const code = cells.filter(({ kind }) => kind === NotebookCellKind.Code);
    const texts = code.map((cell) => this.getCellTextDocument(cell)?.getText() ?? "");
    return { notebook: uri, uris: code.map(({ document }) => document), texts };
  }

  /** Undefined for a cell that has been closed since the request was sent. */
  find({ textDocument, position }: TextDocumentPositionParams): (Cells & { cursor: Cursor }) | undefined {
    const notebook = this.findNotebookDocumentForCell(textDocument.uri);
    if (!notebook) return undefined;
    const cells = this.cellsOf(notebook);
    const cell = cells.uris.indexOf(textDocument.uri);
    return cell < 0 ? undefined : { ...cells, cursor: { cell, ...position } };
  }
}

export function rangeOf({ line, start, end }: Span): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}
