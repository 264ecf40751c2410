import { type BlockKind, blockKinds, findBlockKind } from "../blocks";
import { checkBlock } from "../check-block";
import { ALLOWED_TO_DRAW, ONLY_TO_DRAW } from "../check-drawing";
import { conflictsBeside } from "../check-layout";
import { ONLY_WITH_STRESS } from "../check-stress";
import { findKey, keysOf } from "../keys";
import { KEY, linesOf, parseCell } from "../parser";
import { PLAN_UNKNOWNS } from "../plan-keys";
import type { Block, Token } from "../syntax";
import { slice, trim, withoutComment, words } from "../tokens";
import { writeName } from "../write-block";
import { completeValue } from "./complete-value";
import { type Cursor, touches } from "./cursor";
import { mentionsIn } from "./data-names";
import { explainData, explainKey } from "./explain";
import type { Files, Suggestion } from "./suggestion";

/** What could be written at the cursor. The editor narrows the list by what has been typed. */
export async function complete(cells: readonly string[], cursor: Cursor, files: Files): Promise<Suggestion[]> {
  const lines = linesOf(cells[cursor.cell]);
  const text = withoutComment(lines[cursor.line] ?? "");
  if (cursor.character > text.length) return [];
  const line: Token = { text, line: cursor.line, start: 0, end: text.length };
  const indent = Math.min(text.search(/\S|$/), cursor.character);
  const content = slice(line, indent);
  const first = slice(content, 0, content.text.search(/[\s:]|$/));

  // A half-typed line could pass for a new block, so its surroundings are read without it.
  const { blocks } = parseCell(lines.with(cursor.line, "").join("\n"));
  const block = blocks.findLast(({ keyword }) => keyword.line < cursor.line);
  const kind = block && findBlockKind(block.keyword.text);
  const above = block?.entries.findLast(({ key }) => key.line < cursor.line);
  if (kind && above && indent > above.key.start && findKey(kind.name, above.key.text)?.type.isMultiline) return [];

  const keyAndColon = KEY.exec(content.text)?.[0];
  if (touches(first, cursor)) {
    const isInside = block && (keyAndColon !== undefined || indent > block.keyword.start);
    if (!isInside) return completeKeyword(first, trim(content).end === first.end);
    return kind ? completeKey(kind, block, first, keyAndColon !== undefined) : [];
  }
  if (keyAndColon === undefined) {
    const usesData = findBlockKind(first.text)?.names === "uses";
    return usesData ? completeDataName(cells, cursor, slice(content, first.text.length)) : [];
  }
  const key = kind && findKey(kind.name, first.text);
  const value = slice(content, keyAndColon.length);
  if (!key || cursor.character < value.start) return [];
  const { settings, names } = checkBlock(block, () => {});
  const used = mentionsIn(cells).find(
    ({ declares, name }) => declares && name.toLowerCase() === names[0]?.text.toLowerCase(),
  );
  const data = used && checkBlock(used.block, () => {}).settings;
  return completeValue({ key, value, cursor, files, settings, data });
}

function completeKeyword(span: Token, endsLine: boolean): Suggestion[] {
  return blockKinds.map(({ name, help, names }) => ({
    kind: "block",
    label: name,
    text: names && endsLine ? `${name} ` : name,
    span,
    explanation: help,
    leadsOn: endsLine && names === "uses",
  }));
}

function completeKey(kind: BlockKind, block: Block, span: Token, hasColon: boolean): Suggestion[] {
  const given = block.entries.map(({ key }) => key.text.toLowerCase());
  return keysOf(kind.name)
    .filter(({ name }) => canJoin(name, given, kind))
    .map((key) => ({
      kind: "key",
      label: key.name,
      text: hasColon ? key.name : `${key.name}: `,
      span,
      explanation: explainKey(key),
      leadsOn: !hasColon && !key.type.isMultiline,
    }));
}

/** Whether the checker would take a key beside those given. */
function canJoin(name: string, given: readonly string[], { oneOf = [] }: BlockKind): boolean {
  const rivals = [[name], oneOf, PLAN_UNKNOWNS, ...conflictsBeside([...given, name])]
    .filter((group) => group.includes(name))
    .flat();
  if (rivals.some((rival) => given.includes(rival))) return false;
  if (ONLY_WITH_STRESS.includes(name)) return given.includes("stress");
  if (!oneOf.some((source) => given.includes(source))) return true;
  return given.includes("draw") ? ALLOWED_TO_DRAW.includes(name) : !ONLY_TO_DRAW.includes(name);
}

function completeDataName(cells: readonly string[], cursor: Cursor, names: Token): Suggestion[] {
  const { line, character } = cursor;
  const span = words(names).find((word) => touches(word, cursor)) ?? {
    text: "",
    line,
    start: character,
    end: character,
  };
  const mentions = mentionsIn(cells);
  const taken = mentions
    .filter((mention) => mention.cell === cursor.cell && mention.line === line && !touches(mention, cursor))
    .map(({ name }) => name.toLowerCase());
  return mentions
    .filter(({ declares, name }) => declares && !taken.includes(name.toLowerCase()))
    .map(({ name, block }) => ({
      kind: "data",
      label: name,
      text: writeName(name),
      span,
      filter: span.text.startsWith('"') ? `"${name}"` : name,
      explanation: explainData(name, block),
    }));
}
