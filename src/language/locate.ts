import { headerSpan } from "./check-block";
import type { CheckedCell, Location } from "./checker";
import type { Block, Span } from "./syntax";
import { trim } from "./tokens";
import { rowTokens } from "./values/text";

/** Where an analysis says that a mistake lies. */
interface Place {
  readonly data?: string;
  readonly key?: string;
  /** Counted from 1. */
  readonly valuesLine?: number;
}

/** Finds the text to mend for a mistake that came to light while `checked[cellIndex].blocks[blockIndex]` ran. */
export function locate(checked: readonly CheckedCell[], cellIndex: number, blockIndex: number, place: Place): Location {
  const { cell, syntax } = findData(checked, place.data) ?? {
    cell: cellIndex,
    syntax: checked[cellIndex].blocks[blockIndex].syntax,
  };
  const { line, start, end } = spanWithin(syntax, place);
  return { cell, line, start, end };
}

function findData(checked: readonly CheckedCell[], name?: string): { cell: number; syntax: Block } | undefined {
  for (const [cell, { blocks }] of checked.entries()) {
    const block = blocks.find(({ request }) => request.kind === "data" && request.name === name);
    if (block) return { cell, syntax: block.syntax };
  }
  return undefined;
}

function spanWithin(block: Block, { key, valuesLine }: Place): Span {
  const entryOf = (name?: string) => block.entries.find((entry) => entry.key.text.toLowerCase() === name);
  const values = entryOf("values");
  if (values && valuesLine !== undefined) return trim(rowTokens(values)[valuesLine - 1] ?? values.value);
  const entry = entryOf(key);
  if (!entry) return headerSpan(block);
  return entry.value.text === "" ? entry.key : entry.value;
}
