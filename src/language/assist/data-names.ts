import { findBlockKind } from "../blocks";
import type { Location } from "../checker";
import { parseCell } from "../parser";
import { cite } from "../suggest";
import type { Block } from "../syntax";
import { unquote } from "../tokens";
import { writeName } from "../write-block";
import { type Cursor, touches } from "./cursor";

/** A data name where it is declared or used. */
export interface Mention extends Location {
  /** Without its quotes. */
  readonly name: string;
  readonly declares: boolean;
  readonly block: Block;
}

export type Renaming = { readonly text: string; readonly places: readonly Location[] } | { readonly refusal: string };

export const NOT_A_NAME = "Only a data name can be renamed.";

export function mentionsIn(cells: readonly string[]): Mention[] {
  return cells.flatMap((text, cell) =>
    parseCell(text).blocks.flatMap((block) => {
      const role = findBlockKind(block.keyword.text)?.names;
      if (!role) return [];
      const declares = role === "declares";
      return (declares ? block.names.slice(0, 1) : block.names).flatMap((token) => {
        const name = unquote(token, () => {});
        const { line, start, end } = token;
        return name === undefined ? [] : { name, declares, block, cell, line, start, end };
      });
    }),
  );
}

export function mentionAt(cells: readonly string[], cursor: Cursor): Mention | undefined {
  return mentionsIn(cells).find((mention) => mention.cell === cursor.cell && touches(mention, cursor));
}

function mentionsOf(cells: readonly string[], name: string): Mention[] {
  return mentionsIn(cells).filter((mention) => mention.name.toLowerCase() === name.toLowerCase());
}

/** The data blocks that have the name at the cursor. More than one is a mistake. */
export function declarationsAt(cells: readonly string[], cursor: Cursor): Mention[] {
  const mention = mentionAt(cells, cursor);
  return mention ? mentionsOf(cells, mention.name).filter(({ declares }) => declares) : [];
}

export function rename(cells: readonly string[], cursor: Cursor, typed: string): Renaming {
  const mention = mentionAt(cells, cursor);
  if (!mention) return { refusal: NOT_A_NAME };
  const name = unquote({ ...mention, text: typed.trim() }, () => {});
  if (!name) return { refusal: "Give a name, such as pumps." };
  // Taking a name that a fit already uses would silently give that fit these data, so only free names will do.
  if (name.toLowerCase() !== mention.name.toLowerCase() && mentionsOf(cells, name).length > 0) {
    return { refusal: `The name ${cite(name)} is in use. Choose another.` };
  }
  const text = writeName(name);
  if (declarationsAt(cells, cursor).length <= 1) return { text, places: mentionsOf(cells, mention.name) };
  if (mention.declares) return { text, places: [mention] };
  return { refusal: `More than one data block is named ${cite(mention.name)}. Rename one of those blocks.` };
}
