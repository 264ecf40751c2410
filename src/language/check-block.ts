import { type BlockKind, blockKinds, findBlockKind } from "./blocks";
import { checkKeys } from "./check-keys";
import { keys } from "./keys";
import { cite, reportUnknown } from "./suggest";
import type { Block, Report, Span, Token } from "./syntax";
import { unquote } from "./tokens";
import type { KeyValues } from "./values/value-type";

/** A data name that needs no quotes. */
export const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u;

export interface BlockReading {
  readonly kind?: BlockKind;
  /** Without their quotes. */
  readonly names: readonly Token[];
  readonly settings: KeyValues;
}

/** Checks all that can be told from the block alone. */
export function checkBlock(block: Block, report: Report): BlockReading {
  const kind = findBlockKind(block.keyword.text);
  if (!kind) {
    const keywords = blockKinds.map(({ name }) => name);
    if (startsWithKey(block.keyword)) reportStray(block.keyword, report);
    else reportUnknown(block.keyword, "block", keywords, report);
    return { names: [], settings: {} };
  }
  for (const stray of block.strays) reportStray(stray, report);
  const names = checkNames(kind, block, report);
  return {
    kind,
    names,
    settings: checkKeys(kind, block.entries, { header: headerSpan(block), report, literal: false }),
  };
}

export function headerSpan({ keyword, names }: Block): Span {
  return { line: keyword.line, start: keyword.start, end: (names.at(-1) ?? keyword).end };
}

function checkNames(kind: BlockKind, { keyword, names }: Block, report: Report): Token[] {
  if (!kind.names && names.length > 0) {
    report(names[0], `A ${kind.name} block takes no name. Remove it.`);
  } else if (kind.names && names.length === 0) {
    report(keyword, `Name the data, as in “${kind.name} pumps”.`);
  } else if (kind.names === "declares" && names.length > 1) {
    report(names[1], "Data has one name, with no spaces. Join the words with a hyphen.");
  }
  return names.flatMap((token) => {
    if (!token.text.startsWith('"') && !PLAIN_NAME.test(token.text)) {
      report(token, `${cite(token.text)} is not a name. Use letters, digits and hyphens, or put it in quotes.`);
      return [];
    }
    const text = unquote(token, report);
    return text === undefined ? [] : { ...token, text };
  });
}

function startsWithKey(line: Token): string | undefined {
  const word = line.text.split(/[\s=]/, 1)[0].toLowerCase();
  return keys.find((key) => key.name === word)?.name;
}

function reportStray(line: Token, report: Report): void {
  const key = startsWithKey(line);
  if (key === undefined) {
    report(line, "This line is not “key: value”. Rows of values must be indented further than “values:”.");
  } else {
    const typed = /^[^\s=]+(\s*=)?/.exec(line.text)?.[0] ?? key;
    const span = { line: line.line, start: line.start, end: line.start + typed.length };
    report(span, `A colon must follow ${cite(key)}.`, `${key}:`);
  }
}
