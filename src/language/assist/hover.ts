import { checkBlock } from "../check-block";
import { findKey } from "../keys";
import { parseCell } from "../parser";
import type { Span } from "../syntax";
import { split } from "../tokens";
import { type Cursor, touches } from "./cursor";
import { declarationsAt, mentionAt } from "./data-names";
import { explainData, explainKey, termsOf } from "./explain";

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export function hover(cells: readonly string[], cursor: Cursor): Hover | undefined {
  const mention = mentionAt(cells, cursor);
  if (mention) {
    const [data] = declarationsAt(cells, cursor);
    return data && { span: mention, markdown: explainData(data.name, data.block) };
  }
  const block = parseCell(cells[cursor.cell]).blocks.findLast(({ keyword }) => keyword.line <= cursor.line);
  if (!block) return undefined;
  const { kind, settings } = checkBlock(block, () => {});
  if (!kind) return undefined;
  if (touches(block.keyword, cursor)) return { span: block.keyword, markdown: kind.help };

  const entry = block.entries.find(({ key }) => key.line === cursor.line);
  const key = entry && findKey(kind.name, entry.key.text);
  if (!key) return undefined;
  if (touches(entry.key, cursor)) return { span: entry.key, markdown: explainKey(key) };
  // A stress's name may have spaces in it.
  const hasHeaders = key.type.names === "stress" || key.type.names === "condition";
  const word = split(entry.value, hasHeaders ? /[,=]/ : /[\s,=]/).find((token) => touches(token, cursor));
  const name = word?.text.replaceAll('"', "").toLowerCase();
  const markdown = termsOf(key, settings).find((term) => term.name.toLowerCase() === name)?.explanation;
  return word && markdown ? { span: word, markdown } : undefined;
}
