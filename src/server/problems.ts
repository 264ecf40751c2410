import { CodeActionKind, DiagnosticSeverity } from "vscode-languageserver";
import type { CodeAction, Connection, Diagnostic, NotebookDocument } from "vscode-languageserver";
import { checkCells, type Problem } from "../language/checker";
import { cite } from "../language/suggest";
import { type Notebooks, rangeOf } from "./notebooks";

/** Publishes the checker's problems after each edit, and offers their cures. */
export function serveProblems(connection: Connection, notebooks: Notebooks): void {
  const send = (uri: string, problems: readonly Problem[]): void =>
    void connection.sendDiagnostics({ uri, diagnostics: problems.map(diagnosticOf) });

  const check = (notebook: NotebookDocument): void => {
    const { uris, texts } = notebooks.cellsOf(notebook);
    checkCells(texts).forEach(({ problems }, cell) => send(uris[cell], problems));
  };
  notebooks.onDidOpen(check);
  notebooks.onDidChange(({ notebookDocument }) => check(notebookDocument));
  notebooks.cellTextDocuments.onDidClose(({ document }) => send(document.uri, []));

  connection.onCodeAction(({ textDocument, range }) => {
    const place = notebooks.find({ textDocument, position: range.start });
    if (!place) return [];
    const { problems } = checkCells(place.texts)[place.cursor.cell];
    return problems
      .filter(({ line }) => range.start.line <= line && line <= range.end.line)
      .flatMap((problem) => quickFix(textDocument.uri, problem) ?? []);
  });
}

function diagnosticOf(problem: Problem): Diagnostic {
  return { range: rangeOf(problem), message: problem.message, severity: DiagnosticSeverity.Error, source: "Bathtub" };
}

function quickFix(uri: string, problem: Problem): CodeAction | undefined {
  if (problem.replacement === undefined) return undefined;
  return {
    title: `Change to ${cite(problem.replacement)}`,
    kind: CodeActionKind.QuickFix,
    isPreferred: true,
    diagnostics: [diagnosticOf(problem)],
    edit: { changes: { [uri]: [{ range: rangeOf(problem), newText: problem.replacement }] } },
  };
}
