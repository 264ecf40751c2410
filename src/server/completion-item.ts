import { type CompletionItem, CompletionItemKind, MarkupKind } from "vscode-languageserver";
import type { Suggestion } from "../language/assist/suggestion";
import { rangeOf } from "./notebooks";

const icons: Record<Suggestion["kind"], CompletionItemKind> = {
  block: CompletionItemKind.Keyword,
  key: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  data: CompletionItemKind.Variable,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
  column: CompletionItemKind.Field,
};

export function completionItem(suggestion: Suggestion, index: number): CompletionItem {
  const { kind, label, text, span, filter, detail, explanation, leadsOn } = suggestion;
  return {
    label,
    kind: icons[kind],
    labelDetails: { description: detail },
    documentation: explanation && { kind: MarkupKind.Markdown, value: explanation },
    textEdit: { range: rangeOf(span), newText: text },
    filterText: filter,
    // The order of the catalogue, or of a file's columns, means more than the alphabet's.
    sortText: String(index).padStart(6, "0"),
    command: leadsOn ? { title: "Suggest", command: "editor.action.triggerSuggest" } : undefined,
  };
}
