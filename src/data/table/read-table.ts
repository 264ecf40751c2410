import { DataError } from "../data-error";
import { checkLimit } from "../limits";
import type { Source } from "../reading";
import type { NumberReader, Table, TableOptions } from "../table";
import { cite } from "../../wording";
import { refuseBinary } from "./binary-formats";
import { columnNumbers } from "./column-numbers";
import { type Decoded, decodeTable, startsWith } from "./decode";
import { readDelimited } from "./delimited";
import { readNumberList } from "./number-list";
import type { Grid } from "./tabulate";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const END_OF_FILE = "\x1a";

/** Reads a file or typed values as a table, or throws a DataError. */
export async function readTable(source: Source, options: TableOptions = {}): Promise<Table> {
  const { name } = source;
  const { decimal } = options;
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma") {
    throw new DataError(name, `${cite(decimal)} is not a decimal mark. Give point or comma.`, { key: "decimal" });
  }
  checkLimit(name, "bytes", "bytes" in source ? source.bytes.length : source.text.length);
  const isWorkbook = "bytes" in source && startsWith(source.bytes, ZIP);
  const grid = isWorkbook
    ? (await import("./workbook/read-workbook")).readWorkbook(name, source.bytes, options)
    : await readText(source, options);
  for (const key of ["encoding", "separator", "decimal"] as const) {
    const value = options[key];
    if (value !== undefined) grid.chosen[key] = value;
  }

  const favoursPoint = !isWorkbook && [undefined, ",", " "].includes(grid.separator);
  const readers: NumberReader[] = [];
  const numbers = (column: number): NumberReader =>
    (readers[column] ??= columnNumbers(grid, column, { decimal, favoursPoint }));
  return { ...grid, numbers };
}

async function readText(source: Source, options: TableOptions): Promise<Grid> {
  const { name } = source;
  if ("bytes" in source) refuseBinary(name, source.bytes);
  if (options.sheet !== undefined) {
    throw new DataError(name, "Only an xlsx workbook has sheets. Remove “sheet”.", { key: "sheet" });
  }
  const decoded: Decoded = "bytes" in source ? await decodeTable(name, source.bytes, options.encoding) : source;
  const text = tidy(decoded.text);
  const list = options.namesColumns ? undefined : readNumberList(name, text, "inline" in source, options);
  const grid = list ?? readDelimited(name, text, options);
  if (decoded.guess) {
    grid.chosen.encoding = decoded.guess;
    grid.explanation.unshift(`The text is read as ${decoded.guess}. If letters look wrong, give “encoding”.`);
  }
  if (decoded.hasStrays) grid.explanation.unshift("The text is UTF-8, with some bytes that are read as windows-1252.");
  return grid;
}

/** Gives every line an LF, narrows full-width digits, joins accents to their letters, and takes out the invisible marks that joined files and web pages leave. */
function tidy(text: string): string {
  const whole = text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
  // Looking for one character is many times as quick as for a pattern.
  const hasOtherEnds = ["\r", "\u0085", "\u2028", "\u2029"].some((end) => whole.includes(end));
  return (hasOtherEnds ? whole.replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n") : whole)
    .replace(/[\uFEFF\u200B\u200E\u200F]/g, "")
    .replace(/[０-９．＋]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[a-z][\u0300-\u036F]+/gi, (letter) => letter.normalize());
}
