import { DataError } from "../data-error";
import { checkLimit } from "../limits";
import { SAMPLE_ROWS, type TableOptions } from "../table";
import { cite } from "../../wording";
import { isValue } from "./cells";
import { isCompoundTime, rangeOf } from "./compound-times";
import { looksNumeric, parseTime } from "./numbers";
import { timeSpelling } from "./spelling";
import type { Grid } from "./tabulate";
import { unitIdentity } from "./units";

interface Line {
  readonly typed: string;
  readonly line: number;
  readonly items: readonly string[];
}

/**
 * Reads times that run along a line, such as `5 11 75+`, as a table of one column. Only typed values may go on over
 * several lines: in a file, those are rows. Gives undefined for text that is not such a list.
 */
export function readNumberList(name: string, text: string, isInline: boolean, options: TableOptions): Grid | undefined {
  const start = firstEntry(text);
  const rest = text.slice(start).trim();
  const hasRows = rest.includes("\n");
  if (!looksNumeric(rest.slice(0, 20))) return undefined;
  if (hasRows && (!isInline || options.separator !== undefined || /\S\t+\S/.test(rest))) return undefined;

  const keepsCommas = options.decimal === "comma" || /\d\s*[;\t]\s*\d/.test(rest);
  const firstLine = text.slice(0, start).split("\n").length;
  const lines = rest
    .split("\n")
    .map((typed, index) => ({ typed: typed.trim(), line: firstLine + index, items: itemsOf(name, typed, keepsCommas) }))
    .filter(({ items, typed }) => items.length > 0 && !/^#+( |$)/.test(typed));
  if (lines.length === 0 || lines[0].items.slice(0, 3).some((item) => /^\p{L}/u.test(item))) return undefined;
  if (lines[0].items.some((item) => isValue(item) && !timeSpelling(item) && !isCompoundTime(item))) return undefined;
  if (lines.some(({ typed }) => rangeOf(typed))) return undefined;
  // A pasted column, such as “412,5” above “608”.
  if (hasRows && lines.every(({ typed }) => !typed.includes(" ") && isValue(typed))) return undefined;

  const widest = lines.reduce((most, { items }) => Math.max(most, items.length), 0);
  const cells = lines.flatMap(({ items, line }) => items.map((item) => ({ item, line })));
  checkLimit(name, "rows", cells.length);
  refuseSplitNumbers(name, lines, widest, keepsCommas);
  const isGrid = lines.length > 1 && widest > 1 && widest < 4 && cells.length === widest * lines.length;
  if (isGrid && !cells.every(({ item }, index) => index === 0 || parseTime(item) > parseTime(cells[index - 1].item))) {
    const advice =
      "These numbers could be a list of times or a table. Put a list on one line, or give a table a header such as “time count”.";
    throw new DataError(name, advice, { line: lines[0].line });
  }
  return {
    name,
    width: 1,
    separator: rest.includes(";") ? ";" : undefined,
    sample: cells.slice(0, SAMPLE_ROWS).map(({ item }) => [item]),
    forEachRow: (visit) => cells.forEach(({ item, line }) => visit([item], line)),
    comments: [],
    explanation: [],
    notes: [],
    chosen: {},
  };
}

/** Where the first line that is neither blank nor a comment starts. */
function firstEntry(text: string): number {
  const skipped = /[ \t]*(#+( .*)?)?\n/y;
  let start = 0;
  while (skipped.test(text)) start = skipped.lastIndex;
  return start;
}

function itemsOf(name: string, typed: string, keepsCommas: boolean): string[] {
  const items: string[] = [];
  // A no-break space is a thousands separator, and stays in its number.
  for (const [item] of typed.matchAll(keepsCommas ? /(?:[^ \t,;|"]|,(?=\d))+/g : /[^ \t,;|"]+/g)) {
    const isSuffix = item === "+" || (item !== "s" && unitIdentity(item) !== undefined);
    if (isSuffix && items.length > 0) items[items.length - 1] += item === "+" ? item : ` ${item}`;
    else checkLimit(name, "rows", items.push(item));
  }
  return items;
}

function refuseSplitNumbers(name: string, lines: readonly Line[], widest: number, keepsCommas: boolean): void {
  const isColumn = lines.length > 1 && lines.every(({ typed }) => isValue(typed));
  for (const { typed, line } of lines) {
    const splitsAtComma = !keepsCommas && /\d,\d/.test(typed) && (widest < 3 || /\s/.test(typed));
    const hasGroup = (keepsCommas ? /\d 0\d\d(?!\d)/ : /\d[ ,]0\d\d(?!\d)/).test(typed);
    const splitsAtSpace = (isColumn || /[,;]/.test(typed)) && /(^|[,;] ?)\d\d? \d{3}(?!\d)/.test(typed);
    if (!splitsAtComma && !hasGroup && !splitsAtSpace) continue;
    const advice = `${cite(typed)} may hold decimal commas or thousands separators. Write numbers like 1500.5, with spaces between them, or give “decimal: comma” for decimal commas.`;
    throw new DataError(name, advice, { line });
  }
}
