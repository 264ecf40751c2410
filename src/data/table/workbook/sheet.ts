import { checkLimit } from "../../limits";
import type { Records } from "../records";
import { type Attributes, damaged, isTrue } from "./archive";
import type { Book } from "./book";
import { cellText, type StoredCell } from "./cell-text";

/** Merged cells. Columns count from 0 and lines from 1, and both ends are included. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Sheet {
  /** Visits the rows that are not blank, each as wide as the widest. */
  readonly records: Records;
  readonly rowCount: number;
  readonly merges: readonly Merge[];
  /** The numbers of the hidden rows that are not blank. */
  readonly hiddenLines: readonly number[];
  readonly hasRules: boolean;
}

/** One string for a row takes a fraction of the memory of an array of strings. No cell holds a NUL. */
const JOINT = "\0";

export function readSheet(book: Book, path: string, decimal?: string): Sheet {
  const { name } = book.archive;
  const rows: string[] = [];
  const lines: number[] = [];
  const hiddenLines: number[] = [];
  const merges: Merge[] = [];
  let cells: string[] = [];
  let cell: StoredCell | undefined;
  let [line, column, width, characters] = [0, -1, 0, 0];
  let [isHidden, isContent, isPhonetic, isInData, hasRules] = [false, false, false, false, false];

  // A row or a cell with no reference follows the one before it.
  const openRow = ({ r: reference, hidden }: Attributes): void => {
    line = reference === undefined ? line + 1 : Number(reference);
    if (!(line >= 1)) throw damaged(name, "a row has no valid number");
    checkLimit(name, "rows", line);
    [cells, column, isHidden] = [[], -1, isTrue(hidden)];
  };
  const openCell = ({ r: reference, t: type = "n", s: style }: Attributes): void => {
    column = reference === undefined ? column + 1 : columnOf(reference);
    if (column < 0) throw damaged(name, "a cell has no valid place");
    if (reference !== undefined && cells.length === 0) line = lineOf(reference) || line;
    cell = { type, style: Number(style ?? 0), content: "", hasFormula: false };
  };
  const closeCell = (stored: StoredCell): void => {
    const text = cellText(book, stored, decimal);
    cell = undefined;
    if (text === "") return;
    checkLimit(name, "columns", column + 1);
    checkLimit(name, "unpackedBytes", (characters += text.length));
    while (cells.length < column) cells.push("");
    cells[column] = text;
  };
  const closeRow = (): void => {
    if (cells.length === 0) return;
    width = Math.max(width, cells.length);
    checkLimit(name, "sheetCells", rows.push(cells.join(JOINT)) * width);
    lines.push(line);
    if (isHidden) hiddenLines.push(line);
  };

  book.archive.visit(path, {
    open(tag, attributes) {
      if (cell) {
        if (tag === "f") cell.hasFormula = true;
        else if (tag === "rPh") isPhonetic = true;
        else if (tag === "is") cell.content = "";
        isContent = tag === "v" || (tag === "t" && !isPhonetic);
      } else if (tag === "c" && isInData) openCell(attributes());
      else if (tag === "row" && isInData) openRow(attributes());
      else if (tag === "sheetData") isInData = true;
      else if (tag === "mergeCell") merges.push(mergeOf(attributes().ref ?? ""));
      else if (tag === "cfRule") hasRules = true;
    },
    close(tag) {
      isContent = false;
      if (tag === "c" && cell) closeCell(cell);
      else if (tag === "row" && isInData) closeRow();
      else if (tag === "rPh") isPhonetic = false;
      else if (tag === "sheetData") isInData = false;
    },
    text(text) {
      if (isContent && cell) cell.content += text;
    },
  });

  const records: Records = (visit, limit = Infinity) => {
    for (let at = 0; at < rows.length && at < limit; at++) {
      const row = rows[at].split(JOINT);
      while (row.length < width) row.push("");
      visit(row, lines[at]);
    }
  };
  const isRange = ({ top, bottom, left, right }: Merge): boolean => top <= bottom && left >= 0 && left <= right;
  return { records, rowCount: rows.length, merges: merges.filter(isRange), hiddenLines, hasRules };
}

function columnOf(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) number = number * 26 + (reference.charCodeAt(at) & 31);
  return number - 1;
}

function lineOf(reference: string): number {
  return Number(reference.replace(/^\D+/, ""));
}

function mergeOf(range: string): Merge {
  const [first, last = first] = range.replaceAll("$", "").split(":");
  return { top: lineOf(first), bottom: lineOf(last), left: columnOf(first), right: columnOf(last) };
}
