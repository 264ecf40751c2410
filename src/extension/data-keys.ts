import { checkCells, type CheckedBlock } from "../language/checker";
import { linesOf } from "../language/parser";
import type { Block } from "../language/syntax";
import { INDENT, writeEntry } from "../language/write-block";
import type { KeyChanges } from "../view/block-edit";

export type Keys = Readonly<Record<string, string | readonly string[]>>;

export function dataBlockIn(cellText: string, name: string): CheckedBlock | undefined {
  const [{ blocks }] = checkCells([cellText]);
  return blocks.find(({ request }) => request.kind === "data" && request.name === name);
}

/** A cell's text, with these keys set in its data block of that name. */
export function withKeys(cellText: string, name: string, keys: KeyChanges): string {
  const block = dataBlockIn(cellText, name);
  return block ? withKeysIn(cellText, block.syntax, keys) : cellText;
}

/** A cell's text, with keys set or removed in one of its blocks. Comments and other lines stay as they are. */
export function withKeysIn(cellText: string, { keyword, entries }: Block, keys: KeyChanges): string {
  const typed = linesOf(cellText);
  // What each line becomes, so that no change moves the place of another.
  const lines = typed.map((line) => [line]);
  const last = entries.at(-1);
  const margin = last
    ? typed[last.key.line].slice(0, last.key.start)
    : typed[keyword.line].slice(0, keyword.start) + INDENT;
  const added: string[] = [];
  for (const [key, value] of Object.entries(keys)) {
    const entry = entries.find((each) => each.key.text.toLowerCase() === key);
    if (!entry) {
      if (value !== null) added.push(margin + writeEntry(key, value));
      continue;
    }
    const line = typed[entry.key.line];
    const [before, comment] = [line.slice(0, entry.key.start), line.slice(entry.value.end)];
    const rest = value === null ? comment.trim() : writeEntry(key, value) + comment;
    lines[entry.key.line] = rest ? [before + rest] : [];
    for (const row of entry.continuation) lines[row.line] = [];
  }
  lines[(last?.continuation.at(-1) ?? last?.key ?? keyword).line].push(...added);
  return lines.flat().join(cellText.includes("\r\n") ? "\r\n" : "\n");
}
