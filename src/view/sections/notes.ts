import type { Note } from "../../analysis/result";
import type { Notes } from "../document";

export function notesSection(notes: readonly Note[]): Notes[] {
  const messages = [...new Set(notes.map(({ message }) => message))];
  return messages.length > 0 ? [{ kind: "notes", messages }] : [];
}
