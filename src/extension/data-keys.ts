import { checkCells } from "../language/checker";
import { writeBlock } from "../language/write-block";

export type Keys = Readonly<Record<string, string | readonly string[]>>;

/** A cell's text, with these keys set in its data block of that name. Comments and other lines stay as they are. */
export function withKeys(cellText: string, name: string, keys: Keys): string {
  const [{ blocks }] = checkCells([cellText]);
  const entries = blocks.find(({ request }) => request.kind === "data" && request.name === name)?.syntax.entries;
  const last = entries?.at(-1);
  if (!entries || !last) return cellText;

  const lines = cellText.split(/\r\n|\r|\n/);
  const added: string[] = [];
  for (const [key, value] of Object.entries(keys)) {
    const written = writeBlock("data", [], { [key]: value }).replace(/^data\s+/, "");
    const entry = entries.find((each) => each.key.text.toLowerCase() === key);
    if (!entry) {
      added.push(lines[last.key.line].slice(0, last.key.start) + written);
      continue;
    }
    const typed = lines[entry.key.line];
    lines[entry.key.line] = typed.slice(0, entry.key.start) + written + typed.slice(entry.value.end);
  }
  lines.splice((last.continuation.at(-1) ?? last.key).line + 1, 0, ...added);
  return lines.join(cellText.includes("\r\n") ? "\r\n" : "\n");
}
