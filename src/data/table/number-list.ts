import { DataError } from "../data-error";
import { looksNumeric, parseTime } from "./numbers";
import { SAMPLE_ROWS, type Table } from "../table";
import { cite } from "../wording";

const STATUS_OR_UNIT = /^\p{L}/u;

/**
 * Reads times that run along a line, such as `5 11 75+`, as a table of one column. Only typed values may go on over
 * several lines: in a file, those are rows. Gives undefined for text that is not such a list.
 */
export function readNumberList(name: string, text: string, isInline: boolean): Omit<Table, "explanation" | "notes" | "chosen" | "numbers"> | undefined {
  if (!isInline && text.trim().includes("\n")) return undefined;
  const lines = text
    .split("\n")
    .map((typed, index) => ({
      typed,
      line: index + 1,
      items: typed.replace(/\s\+(?!\S)/g, "+").match(/[^\s,;]+/g) ?? [],
    }))
    .filter(({ items }) => items.length > 0);
  if (lines.length === 0 || !looksNumeric(lines[0].items[0] ?? "")) return undefined;
  if (lines[0].items.slice(0, 3).some((item) => STATUS_OR_UNIT.test(item))) return undefined;

  const widest = lines.reduce((most, { items }) => Math.max(most, items.length), 0);
  for (const { typed, line } of lines) {
    const hasTightComma = /\d,\d/.test(typed);
    if ((hasTightComma && (widest < 3 || /[\s;]/.test(typed.trim()))) || /\d[\s,]0\d\d(?!\d)/.test(typed)) {
      const advice = `${cite(typed.trim())} may hold decimal commas or thousands separators. Write numbers like 1500.5, with spaces between them.`;
      throw new DataError(name, advice, { line });
    }
  }
  const cells = lines.flatMap(({ items, line }) => items.map((item) => ({ item, line })));
  const isGrid = lines.length > 1 && widest > 1 && widest < 4 && cells.length === widest * lines.length;
  if (isGrid && !cells.every(({ item }, index) => index === 0 || parseTime(item) > parseTime(cells[index - 1].item))) {
    const advice =
      "These numbers could be a list of times or a table. Put a list on one line, or give a table a header such as “time count”.";
    throw new DataError(name, advice, { line: lines[0].line });
  }
  return {
    name,
    width: 1,
    sample: cells.slice(0, SAMPLE_ROWS).map(({ item }) => [item]),
    forEachRow: (visit) => cells.forEach(({ item, line }) => visit([item], line)),
  };
}
