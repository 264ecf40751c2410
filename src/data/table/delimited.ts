import { checkLimit } from "../limits";
import type { TableOptions } from "../table";
import { LONGEST_PREAMBLE } from "./frame";
import { textRecords } from "./records";
import { findSeparator, namedSeparator, NO_SEPARATOR, unalign } from "./separator";
import { type Grid, tabulate } from "./tabulate";

/** Excel's way to declare the separator. */
const DECLARATION = /^"?sep=([^\n"])"?[,;\t]*(?=\n)/i;

/** Reads text whose lines end in LF as a table, with or without a header. */
export function readDelimited(name: string, whole: string, options: TableOptions): Grid {
  // The exact count waits for the rows to be read. This one refuses at once.
  checkLimit(name, "rows", countLines(whole) - 2 * LONGEST_PREAMBLE);
  const declaration = DECLARATION.exec(whole);
  const text = whole.slice(declaration?.[0].length);
  const named = options.separator === undefined ? declaration?.[1] : namedSeparator(name, options.separator);
  const found = named ?? findSeparator(name, text, options);
  const isSpaced = found === " ";
  const { text: source, separator } = isSpaced ? unalign(name, text) : { text, separator: found };
  const grid = tabulate(name, textRecords(name, source, separator), options, separator, isSpaced);
  return { ...grid, separator: found === NO_SEPARATOR ? undefined : found };
}

/** Empty lines do not count. */
function countLines(text: string): number {
  let lines = 0;
  for (let start = 0, end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
    if (end > start) lines++;
  }
  return lines;
}
