import { DataError, type Question } from "../data-error";
import type { TableOptions } from "../table";
import { cite, list } from "../../wording";
import { extent, isComment, isValue } from "./cells";
import { type Row, textRecords } from "./records";
import { timeSpelling } from "./spelling";
import { unitIdentity } from "./units";

/** In order of trust: a comma may also be a decimal mark, and a space is in any sentence. */
const SEPARATORS = { tab: "\t", semicolon: ";", pipe: "|", comma: ",", space: " " } as const;
/** Decoded text holds no NUL, so this leaves each line whole. */
export const NO_SEPARATOR = "\0";
const HEAD_LENGTH = 1 << 17;
const HEAD_ROWS = 300;
const TIME_HEADER = /^\W*(t|ttf|times?|age|life|lifetime|hours|days|cycles|miles|km|zeit|stunden)\b/i;

interface Split {
  readonly separator: string;
  /** The row above the first value. */
  readonly above?: Row;
  /** The rows that hold a value. */
  readonly body: readonly Row[];
}

export function namedSeparator(name: string, word: string): string {
  const entry = Object.entries(SEPARATORS).find((spellings) => spellings.some((one) => one === word.toLowerCase()));
  if (entry) return entry[1];
  if (word.length === 1 && /[^\p{L}\p{N}\p{Cc}".+-]/u.test(word)) return word;
  const advice = `${cite(word)} is not a separator. Give ${list(Object.keys(SEPARATORS), "or")}.`;
  throw new DataError(name, advice, { key: "separator" });
}

/** Finds the separator under which most lines hold a value. */
export function findSeparator(name: string, text: string, options: TableOptions): string {
  const head = headOf(text);
  const whole = split(name, head, NO_SEPARATOR);
  const marks = ["\t", ";", "|", ","].filter((mark) => head.includes(mark)).map((mark) => split(name, head, mark));
  const best = marks
    .filter(({ body }) => body.some(({ cells }) => cells.length > 1))
    .sort((one, other) => other.body.length - one.body.length)
    .at(0);
  const spaced = split(name, closeUpSpaces(head), " ");
  const gaps = split(name, closeUpGaps(head), "\t");
  // A title such as “Bench 4” says nothing about the separator.
  const firstLine = (best ?? whole).body.at(0)?.line ?? 0;
  const isSplit = ({ cells, line }: Row): boolean => cells.length > 1 && (line >= firstLine || isValue(cells[0]));
  const spacedRows = Math.max(...[spaced, gaps].map(({ body }) => body.filter(isSplit).length));

  if (best && best.body.length >= whole.body.length) {
    // In “7,5 F” the comma only seems to separate.
    const isInNumbers = best.separator === "," && !/,(\D|$)|\D,/.test(linesOf(head, best.body));
    const hasHeader = (best.above?.cells.length ?? 0) > 1;
    if (spacedRows >= best.body.length && isInNumbers && !hasHeader && whole.body.length < spacedRows) return " ";
    if (best.separator !== "," || whole.body.length < best.body.length) return best.separator;
    return commasSeparate(name, best, whole, options) ? "," : NO_SEPARATOR;
  }
  const isOneColumn = whole.body.length > 0 && spaced.body.every(({ line, cells }) => isWhole(whole, line, cells));
  if (!isOneColumn && spacedRows * 2 > spaced.body.length) return " ";
  if (isOneColumn && spacesSeparate(name, spaced, options)) return " ";
  const inHeader = marks.find(({ above }) => (above?.cells.length ?? 0) > 1);
  const fallback = whole.body.length === 0 ? marks.at(0) : inHeader;
  return fallback && fallback.body.length >= whole.body.length ? fallback.separator : NO_SEPARATOR;
}

/** Makes columns that are lined up with spaces fit to split. Cells may hold single spaces if the gaps are wider. */
export function unalign(name: string, text: string): { text: string; separator: string } {
  const { above, body } = split(name, closeUpGaps(headOf(text)), "\t");
  const widths = [...(above ? [above] : []), ...body].map(({ cells }) => cells.length);
  const hasGaps = widths[0] > 1 && widths.every((width) => width === widths[0]);
  return hasGaps ? { text: closeUpGaps(text), separator: "\t" } : { text: closeUpSpaces(text), separator: " " };
}

function closeUpSpaces(text: string): string {
  return text.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "");
}

function closeUpGaps(text: string): string {
  return text.replace(/[ \t]{2,}/g, "\t").replace(/^[ \t]|[ \t]$/gm, "");
}

function headOf(text: string): string {
  return text.length <= HEAD_LENGTH ? text : text.slice(0, text.lastIndexOf("\n", HEAD_LENGTH) + 1 || HEAD_LENGTH);
}

function linesOf(text: string, rows: readonly Row[]): string {
  const lines = text.split("\n");
  return rows.map(({ line }) => lines[line - 1]).join("\n");
}

/** True if the line is one value, or is a sentence such as a title. */
function isWhole(whole: Split, line: number, cells: readonly string[]): boolean {
  return whole.body.some((row) => row.line === line) || line < whole.body[0].line - 1 || !isValue(cells[0]);
}

function split(name: string, head: string, separator: string): Split {
  const rows: Row[] = [];
  try {
    textRecords(name, head, separator)((cells, line) => rows.push({ cells, line }), HEAD_ROWS);
  } catch (error) {
    // Under the wrong separator, or cut short, good text can fail. A true fault is met again in the full reading.
    if (!(error instanceof DataError)) throw error;
  }
  const kept = rows.filter(({ cells }) => !isComment(cells));
  const body = kept.filter(({ cells }) => cells.some(isValue));
  return { separator, above: kept[kept.indexOf(body[0]) - 1], body };
}

/** For text in which each line, such as `412,5`, is both one number and two. */
function commasSeparate(name: string, { above, body }: Split, whole: Split, options: TableOptions): boolean {
  const title = whole.above?.cells[0] ?? "";
  const hasTwoHeaders = above !== undefined && extent(above.cells) > 1;
  if (hasTwoHeaders && !title.includes(", ")) return true;
  if (options.decimal === "comma") return false;
  const pairs = body.filter(({ cells }) => cells.length > 1);
  const mayBeThousands = whole.body.every(({ cells }) => !Number.isNaN(timeSpelling(cells[0])?.point ?? NaN));
  if (options.decimal === "point") return !mayBeThousands;
  if (pairs.some(({ cells }) => /^0\d/.test(cells[1]))) return false;
  const mayBeStatus = pairs.every(({ cells }) => /^[012]$/.test(cells[1]));
  if (pairs.length < body.length) {
    if (!hasTwoHeaders && (!mayBeStatus || TIME_HEADER.test(title))) return false;
  } else if (hasTwoHeaders) {
    const namesUnit = unitIdentity(above.cells[1].replace(/^in /, "")) !== undefined;
    if (!namesUnit) return true;
  } else if (above) {
    if (!mayBeStatus && TIME_HEADER.test(title)) return false;
  } else if (mayBeStatus || options.namesColumns) return true;

  const [{ cells, line }] = pairs;
  const prompt = `Is ${cite(cells.join(","))} one number or two columns?`;
  const choices: Question["choices"] = [
    { label: "Two columns", keys: { separator: "comma" } },
    { label: "One number, with a decimal comma", keys: { decimal: "comma" } },
    ...(mayBeThousands ? [{ label: "One number, with a thousands separator", keys: { decimal: "point" } }] : []),
  ];
  const advice = `${prompt} Give “separator: comma” for columns, or name the decimal mark with “decimal”.`;
  throw new DataError(name, advice, { key: "separator", line, question: { prompt, choices } });
}

/** For text in which each line, such as `1 210` or `412 h`, is one number. */
function spacesSeparate(name: string, { above, body }: Split, { namesColumns }: TableOptions): boolean {
  const isPair = ({ cells }: Row): boolean => cells.length > 1 && /^[1-9]/.test(cells[1]);
  if (body.length === 0 || !body.every(isPair)) return false;
  if (above ? above.cells.length === body[0].cells.length && !/^[([]/.test(above.cells[1]) : namesColumns) return true;
  if (above?.cells.length === 1) return false;
  const prompt = `Is ${cite(body[0].cells.join(" "))} one number or two columns?`;
  const choices = [
    { label: "Two columns", keys: { separator: "space" } },
    { label: "One number, with a thousands separator", keys: { separator: "tab" } },
  ];
  const advice = `${prompt} Give “separator: space” for columns, or “separator: tab” for one number.`;
  throw new DataError(name, advice, { key: "separator", line: body[0].line, question: { prompt, choices } });
}
