import { CodeActionKind, type Connection, MarkupKind, type ServerCapabilities } from "vscode-languageserver";
import { complete } from "../language/assist/complete";
import { hover } from "../language/assist/hover";
import { completionItem } from "./completion-item";
import { serveDataNames } from "./data-names";
import { filesOf } from "./files";
import { Notebooks, rangeOf } from "./notebooks";
import { serveProblems } from "./problems";

const capabilities: ServerCapabilities = {
  notebookDocumentSync: { notebookSelector: [{ notebook: "bathtub", cells: [{ language: "bathtub" }] }] },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: [" ", "/"] },
  hoverProvider: true,
  definitionProvider: true,
  renameProvider: { prepareProvider: true },
};

export function serve(connection: Connection): void {
  const notebooks = new Notebooks();
  connection.onInitialize(() => ({ capabilities }));
  serveProblems(connection, notebooks);
  serveDataNames(connection, notebooks);

  connection.onCompletion(async (params) => {
    const place = notebooks.find(params);
    if (!place) return [];
    const suggestions = await complete(place.texts, place.cursor, filesOf(connection, place.notebook));
    // A space that only indents, perhaps a row of values, must not open a list that Enter would then accept.
    const isIndenting = params.context?.triggerCharacter && ["block", "key"].includes(suggestions[0]?.kind);
    return isIndenting ? [] : suggestions.map(completionItem);
  });

  connection.onHover((params) => {
    const place = notebooks.find(params);
    const found = place && hover(place.texts, place.cursor);
    return found && { range: rangeOf(found.span), contents: { kind: MarkupKind.Markdown, value: found.markdown } };
  });

  notebooks.listen(connection);
  connection.listen();
}
