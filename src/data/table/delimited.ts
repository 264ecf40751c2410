import { CsvError, parse } from "csv-parse/sync";
import { DataError } from "../data-error";
import { looksNumeric } from "./numbers";
import { type RowVisitor, SAMPLE_ROWS, type Table } from "../table";
import { cite } from "../wording";

/** In order of trust: a comma may also be a decimal mark, or part of a header. */
const SEPARATORS = ["\t", ";", ",", "|"];
const MISSING = /^(#?n\/?a|nan|null|inf(inity)?|#\S+[!?]|[-?*.])$/i;

/** Reads text whose lines end in LF as a table, with or without a header. */
export function readDelimited(name: string, text: string): Omit<Table, "explanation" | "notes" | "chosen" | "numbers"> {
  const separator = findSeparator(text);
  const source = separator === " " ? text.replace(/^ +| +$| (?= )/gm, "") : text;
  const firstRows: { cells: readonly string[]; line: number }[] = [];
  visitRecords(name, source, separator, (cells, line) => firstRows.push({ cells, line }), SAMPLE_ROWS);
  if (firstRows.length === 0) throw new DataError(name, "It is empty. Give one time on each line.");

  const [first] = firstRows;
  const width = first.cells.findLastIndex((cell) => cell !== "") + 1;
  const hasHeader = !first.cells.some((cell) => looksNumeric(cell) || MISSING.test(cell));
  const padded = (cells: readonly string[]): string[] =>
    Array.from({ length: width }, (_, index) => cells[index] ?? "");
  const sample = firstRows.slice(hasHeader ? 1 : 0).map(({ cells }) => padded(cells));
  if (sample.length === 0) {
    const advice = `There are no rows below the header ${cite(first.cells.join(", "))}. Give one time on each line.`;
    throw new DataError(name, advice, { line: first.line });
  }

  const checkWidth: RowVisitor = (cells, line) => {
    if (cells.length <= width || cells.slice(width).every((cell) => cell === "")) return;
    const advice = `This row has more cells than the ${width} of line ${first.line}. Remove any title above the header, and write numbers with a decimal point and no thousands separator.`;
    throw new DataError(name, advice, { line });
  };
  for (const { cells, line } of firstRows) checkWidth(cells, line);

  const forEachRow = (visit: RowVisitor): void =>
    visitRecords(name, source, separator, (cells, line) => {
      if (hasHeader && line === first.line) return;
      checkWidth(cells, line);
      visit(cells.length < width ? padded(cells) : cells, line);
    });
  return { name, header: hasHeader ? padded(first.cells) : undefined, width, separator, sample, forEachRow };
}

/** Undefined for a single column. */
function findSeparator(text: string): string | undefined {
  const [first = "", second = first] = text
    .slice(0, 1 << 16)
    .replace(/"[^"]*"/g, "_")
    .split("\n")
    .filter((line) => line.trim() !== "");
  const separator = SEPARATORS.find((candidate) => first.includes(candidate));
  if (separator) return separator;
  const [firstWidth, secondWidth] = [first, second].map((line) => line.trim().split(/ +/).length);
  return firstWidth > 1 && firstWidth === secondWidth ? " " : undefined;
}

function visitRecords(
  name: string,
  text: string,
  separator: string | undefined,
  visit: RowVisitor,
  limit?: number,
): void {
  let lastLine = 0;
  try {
    parse(text, {
      // Decoded text holds no NUL, so this leaves a single column whole.
      delimiter: separator ?? "\0",
      record_delimiter: "\n",
      ltrim: separator !== " " && separator !== "\t",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      to: limit,
      on_record: (cells: string[], { lines }) => {
        lastLine = lines;
        visit(
          cells.map((cell) => cell.trim()),
          lines,
        );
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new DataError(name, "A quote is not closed. Close it or remove it.", { line: lastLine + 1 });
  }
}
