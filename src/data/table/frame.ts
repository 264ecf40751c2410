import { extent, filled, isComment, isMeantAsValue, isRule, isValue, sameCells } from "./cells";
import type { Row } from "./records";
import { unitIdentity } from "./units";

export const LONGEST_PREAMBLE = 100;

/** Where the table starts. */
export interface TableStart {
  readonly header?: readonly string[];
  /** The first row of data. Absent when there is only text. */
  readonly first?: Row;
  /** The titles and comments above the table. */
  readonly preamble: readonly Row[];
}

/** Tells the titles, the header and the data apart. With `isSpaced`, the cells of a row may be words of a sentence. */
export function findFrame(head: readonly Row[], isSpaced: boolean): TableStart {
  const usualWidth = commonest(head.filter(({ cells }) => cells.some(isValue)).map(({ cells }) => cells.length));
  const isSentence = ({ cells }: Row): boolean =>
    isSpaced && cells.length !== usualWidth && !isMeantAsValue(cells.join(" "));
  const isData = (row: Row): boolean => row.cells.some(isMeantAsValue) && !isSentence(row);
  const rows = head.filter(({ cells }) => !isComment(cells) && !isRule(cells));

  let start = rows.findIndex(isData);
  if (start < 0) return { preamble: head };
  // A dash in a row of units is not a missing value.
  if (start > 0 && start + 1 < rows.length && isUnitRow(rows[start], rows[start - 1])) start++;
  for (let at = start + 2; at < Math.min(rows.length, LONGEST_PREAMBLE); at++) {
    if (!isData(rows[at]) || isData(rows[at - 1])) continue;
    if (areProperties(rows.slice(0, at - 1), rows[at - 1], rows[at], isData)) start = at;
    break;
  }
  // “unknown,F” has no number, but it is a row if other rows have its F.
  while (start > 0 && sharesCell(rows[start - 1], rows.slice(start).filter(isData))) start--;

  // With nothing above it, “Run,Failed” is the header even so.
  if (start === 0 && !isData(rows[0]) && rows[0].cells.some((cell) => /^(fail|cens|susp)/i.test(cell))) start++;

  const first = rows[start];
  const hasUnits = start > 1 && isUnitRow(rows[start - 1], rows[start - 2]);
  const above = head.filter(({ line, cells }) => line < first.line && !isRule(cells));
  const candidate = rows[start - (hasUnits ? 2 : 1)] as Row | undefined;
  const headerRow = candidate ?? above.at(-1);
  const names = headerRow && namesIn(headerRow, candidate === undefined, rows.slice(start), isSpaced);
  if (!names) return { first, preamble: above };
  const units = hasUnits ? rows[start - 1] : undefined;
  return {
    header: names.map((name, column) => withUnit(name, units?.cells[column])),
    first,
    preamble: above.filter((row) => row !== headerRow && row !== units),
  };
}

function commonest(numbers: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1] || other[0] - one[0])[0]?.[0];
}

/** True if the rows above a header hold only facts such as “Tested:, 2021-03-01”, and no data. */
function areProperties(rows: readonly Row[], header: Row, body: Row, isData: (row: Row) => boolean): boolean {
  const width = filled(header.cells).length;
  const isSetApart = header.line > rows[rows.length - 1].line + 1;
  return rows.every((row, at) => {
    const cells = filled(row.cells);
    if (/[:=]$/.test(cells[0])) return true;
    if (!isData(row)) return cells.length < Math.max(2, width) || (cells.length === 2 && !rows.slice(at).some(isLike));
    if (isMeantAsValue(cells[0]))
      return rows.filter(isData).length === 1 && cells.length === 1 && width > 1 && isSetApart;
    return cells.length === 2 && (width > 2 || !isLike(row));
  });

  function isLike(row: Row): boolean {
    return isData(row) && row.cells.every((cell, column) => isValue(cell) === isValue(body.cells[column] ?? ""));
  }
}

function sharesCell({ cells }: Row, body: readonly Row[]): boolean {
  const sharing = (cell: string, column: number): boolean =>
    cell !== "" && body.some((row) => row.cells[column] === cell && !sameCells(row.cells, cells));
  // A header such as “Failed” may stand over cells that say “Failed”, so a header word for the time outweighs it.
  return cells.some(sharing) && !cells.some((cell) => /time|age|life|date|hours/i.test(cell) || unitIdentity(cell));
}

function isUnitRow({ cells }: Row, above: Row): boolean {
  const isBracketed = (cell: string): boolean => /^[([].*[)\]]$/.test(cell) && !isValue(cell);
  const isCodes = (cell: string): boolean => /^(\w\/\w|-)$/.test(cell);
  const isUnit = (cell: string): boolean => isBracketed(cell) || unitIdentity(cell) !== undefined;
  // Under a title, a lone “Hours” is the header.
  const isUnderHeader = filled(above.cells).length > 1 || filled(cells).every(isBracketed);
  const holdsUnits =
    cells.some((cell) => cell === "-" || isUnit(cell)) && filled(cells).every((cell) => isUnit(cell) || isCodes(cell));
  return isUnderHeader && extent(cells) <= extent(above.cells) && holdsUnits;
}

function withUnit(name: string, unit = ""): string {
  const oneLine = name.includes("\n") ? name.replace(/\s+/g, " ") : name;
  return /^[([]?-?[)\]]?$/.test(unit) ? oneLine : `${oneLine} (${unit.replace(/^[([]|[)\]]$/g, "")})`;
}

/** The names of the columns, or undefined if the row is a title or a mere comment. */
function namesIn(row: Row, isCommented: boolean, body: readonly Row[], isSpaced: boolean): string[] | undefined {
  let names = [...row.cells];
  if (isSpaced && names.length > body[0].cells.length) {
    names = names
      .join("\0")
      .replace(/^#\0/, "")
      .replace(/\0(?=[([])/g, " ")
      .split("\0");
  }
  const width = body[0].cells.length;
  if (isCommented) {
    if (width < 2 || names.length !== width || names.some(isValue)) return undefined;
    names[0] = names[0].replace(/^#+ ?(?=\S)/, "");
  }
  // R writes no header above its row names.
  const hasRowNames = ({ cells }: Row, at: number): boolean => cells[0] === String(at + 1);
  if (names.length === width - 1 && body.length > 2 && body.every(hasRowNames)) return ["", ...names];
  const isTitle = isSpaced ? names.length !== width : names.length === 1 && extent(body[0].cells) > 1;
  return isTitle ? undefined : names;
}
