import MarkdownIt from "markdown-it";

export const CODE_TAG = "bathtub";
/** Tags a fence around prose that would otherwise be read as several cells, or swallow the next one. */
export const PROSE_TAG = "bathtub-prose";
/** Starts a prose cell where nothing else would: after another one, or when it is empty. */
export const PROSE_MARKER = "<!-- bathtub: prose -->";

/** One cell as it lies in the file. Its lines are, in order, the opening, the body, the closing and the gap. */
export interface NotebookSection {
  readonly kind: "prose" | "code";
  readonly fenced: boolean;
  /** The index of its first line in the file. */
  readonly line: number;
  /** A fence or the prose marker. */
  opening?: string;
  body: string[];
  closing?: string;
  /** The blank lines that follow it. */
  gap: string[];
}

export interface SplitNotebook {
  /** The byte-order mark, front matter and blank lines that come before the first cell. */
  readonly preamble: string;
  readonly sections: readonly NotebookSection[];
  /** How each line of the file ends. The last may end in nothing. */
  readonly lineEnds: readonly string[];
}

const markdown = new MarkdownIt("commonmark");
markdown.core.ruler.enableOnly(["normalize", "block"]);

/** Cuts any text into a preamble and sections, with every character in exactly one of them. */
export function splitNotebook(text: string): SplitNotebook {
  const byteOrderMark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const pieces = text.slice(byteOrderMark.length).match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
  const lines = pieces.map((piece) => piece.replace(/[\r\n]+$/, ""));
  const lineEnds = pieces.map((piece, index) => piece.slice(lines[index].length));

  const first = skipBlankLines(lines, frontMatterLength(lines));
  const marked = findMarkedSections(lines, first);
  const sections: NotebookSection[] = [];
  let position = first;
  for (const next of [...marked, undefined]) {
    addUnfencedLines(sections, lines.slice(position, next?.line), position, next !== undefined);
    if (!next) break;
    sections.push(next);
    position = next.line + 1 + next.body.length + (next.closing === undefined ? 0 : 1);
  }
  return { preamble: byteOrderMark + pieces.slice(0, first).join(""), sections, lineEnds };
}

function frontMatterLength(lines: readonly string[]): number {
  // Without a key on its second line, a leading `---` is a rule, and what follows is prose that must stay in sight.
  if (lines[0]?.trimEnd() !== "---" || !/^[\w"'-]+ *:(\s|$)/.test(lines[1] ?? "")) return 0;
  return lines.findIndex((line, index) => index > 0 && /^(---|\.\.\.)\s*$/.test(line)) + 1;
}

/** Finds the sections that begin with one of our fences or the marker. */
function findMarkedSections(lines: readonly string[], first: number): NotebookSection[] {
  const sections: NotebookSection[] = [];
  for (const token of markdown.parse(`${lines.slice(first).join("\n")}\n`, {})) {
    if (token.level > 0 || !token.map) continue;
    const line = first + token.map[0];
    const opening = lines[line];
    const tag = token.info.trim().split(/\s/)[0].toLowerCase();
    if (token.type === "html_block" && opening.trim() === PROSE_MARKER) {
      sections.push({ kind: "prose", fenced: false, line, opening, body: [], gap: [] });
    } else if (token.type === "fence" && (tag === CODE_TAG || tag === PROSE_TAG)) {
      const bodyEnd = line + token.content.split("\n").length;
      const closing = bodyEnd < first + token.map[1] ? lines[bodyEnd] : undefined;
      const kind = tag === CODE_TAG ? "code" : "prose";
      sections.push({ kind, fenced: true, line, opening, body: lines.slice(line + 1, bodyEnd), closing, gap: [] });
    }
  }
  return sections;
}

/** Shares out the lines between two marked sections: the gap after a fence, then prose and its own gap. */
function addUnfencedLines(sections: NotebookSection[], lines: string[], line: number, isFollowed: boolean): void {
  const previous = sections.at(-1);
  if (previous?.fenced) previous.gap = lines.splice(0, skipBlankLines(lines, 0));
  if (lines.length === 0) return;

  // Only one blank line is a gap, so that prose keeps the blank lines that were typed at its end.
  const gap = isFollowed && isBlank(lines[lines.length - 1]) ? lines.splice(-1) : [];
  if (previous && !previous.fenced) Object.assign(previous, { body: lines, gap });
  else sections.push({ kind: "prose", fenced: false, line: line + (previous?.gap.length ?? 0), body: lines, gap });
}

function skipBlankLines(lines: readonly string[], from: number): number {
  let index = from;
  while (index < lines.length && isBlank(lines[index])) index++;
  return index;
}

export function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line);
}
