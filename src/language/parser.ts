import { findBlockKind } from "./blocks";
import type { Block, Cell, Entry, Token } from "./syntax";
import { slice, trim, withoutComment, words } from "./tokens";

export const KEY = /^([\p{L}_][\p{L}\p{N}_-]*)\s*:/u;
const TAB_WIDTH = 4;

/** Finds the blocks and keys in any text. It judges nothing: what is wrong with them is for the checker to say. */
export function parseCell(text: string): Cell {
  const lines = linesOf(text).map((typed, line): Token => {
    const code = withoutComment(typed).trimEnd();
    return { text: code, line, start: 0, end: code.length };
  });
  const blocks: Block[] = [];
  const orphans: Entry[] = [];

  for (let index = 0; index < lines.length; index++) {
    const content = trim(lines[index]);
    if (content.text === "") continue;
    const block = blocks.at(-1);
    const key = KEY.exec(content.text);
    if (key) {
      const continuation = linesIndentedBelow(lines, index);
      const value = trim(slice(content, key[0].length));
      (block?.entries ?? orphans).push({ key: slice(content, 0, key[1].length), value, continuation });
      index += continuation.length;
      continue;
    }
    const keyword = slice(content, 0, content.text.search(/\s|$/));
    const isInside = block && indentation(lines[index]) > indentation(lines[block.keyword.line]);
    if (isInside && !findBlockKind(keyword.text)) block.strays.push(content);
    else blocks.push({ keyword, names: words(slice(content, keyword.text.length)), entries: [], strays: [] });
  }
  return { blocks, orphans };
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

function linesIndentedBelow(lines: readonly Token[], keyLine: number): Token[] {
  const keyIndentation = indentation(lines[keyLine]);
  let last = keyLine;
  for (let index = keyLine + 1; index < lines.length; index++) {
    if (lines[index].text === "") continue;
    if (indentation(lines[index]) <= keyIndentation) break;
    last = index;
  }
  return lines.slice(keyLine + 1, last + 1);
}

function indentation(line: Token): number {
  let width = 0;
  for (const space of line.text.slice(0, line.text.search(/\S|$/))) {
    width += space === "\t" ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  }
  return width;
}
