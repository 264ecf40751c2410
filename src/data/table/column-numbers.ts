import { DataError } from "../data-error";
import type { NumberReader, Table } from "../table";
import { cite } from "../../wording";
import { shortDecimal } from "./numbers";
import { type DecimalMark, isAmbiguous, provenMark, type Spelling, spellingOf, timeSpelling } from "./spelling";
import { unitIdentity } from "./units";

export type Rows = Pick<Table, "name" | "sample" | "forEachRow" | "explanation" | "chosen">;

export interface NumberStyle {
  /** The mark that the user named. */
  readonly decimal?: DecimalMark;
  /** True for files in which `1.234` is a decimal unless something speaks against it. */
  readonly favoursPoint: boolean;
}

/** These need no closer look. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN: Record<DecimalMark, RegExp> = { point: /^\d{1,15}\.\d+$/, comma: /^\d{1,15},\d+$/ };

/**
 * Reads one column's numbers. The first cell that proves a decimal mark sets it, and any cell against it is an error.
 * The whole file is searched only when a cell such as `1.234` comes before any proof.
 */
export function columnNumbers(table: Rows, column: number, { decimal, favoursPoint }: NumberStyle): NumberReader {
  const sample = table.sample.flatMap((row) => {
    const spelling = timeSpelling(row[column]);
    return spelling ? [{ cell: row[column], spelling }] : [];
  });
  const model = sample.find(({ spelling }) => spelling.unit !== undefined);
  const unit = model?.spelling.unit;
  let mark: DecimalMark | undefined;

  const settle = (found: DecimalMark): DecimalMark => {
    const sentence = "A comma is the decimal mark.";
    if (found === "comma" && !table.explanation.includes(sentence)) table.explanation.push(sentence);
    return (mark = found);
  };
  const lineOf = (cell: string): number | undefined => {
    let found: number | undefined;
    table.forEachRow((cells, line) => {
      if (found === undefined && cells[column].replace(/\s?\+$/, "") === cell.replace(/\s?\+$/, "")) found = line;
    });
    return found;
  };
  const checkUnit = (cell: string, spelling: Spelling): void => {
    const isBareZero = spelling.unit === undefined && spelling.point === 0;
    if (isBareZero || unitIdentity(spelling.unit ?? "") === unitIdentity(unit ?? "")) return;
    const other = model ? cite(model.cell) : "the numbers above it";
    const advice = `${cite(cell)} is not in the same unit as ${other}. Give the whole column one unit.`;
    throw new DataError(table.name, advice, { line: lineOf(cell) });
  };
  const search = (cell: string, spelling: Spelling): DecimalMark => {
    const found = searchForMark(table, column, favoursPoint);
    if (found === undefined) throw askForMark(table.name, cell, spelling, lineOf(cell));
    if (found === "comma" || cell.includes(",")) {
      table.explanation.push(`${cite(cell)} is read as ${spelling[found]}.`);
    }
    return found;
  };

  const parse = (cell: string): number => {
    if (unit === undefined) {
      const isNegative = cell[0] === "-";
      const short = shortDecimal(isNegative ? cell.slice(1) : cell, mark && (mark === "point" ? "." : ","));
      if (short >= 0) return isNegative ? -short : short;
      if (mark === "point" && PLAIN.point.test(cell)) return Number(cell);
      if (mark === "comma" && PLAIN.comma.test(cell)) return Number(cell.replace(",", "."));
    }
    const spelling = spellingOf(cell);
    if (!spelling) return NaN;
    checkUnit(cell, spelling);
    if (spelling.point === spelling.comma) return spelling.point;
    const used = mark ?? settle(provenMark(spelling) ?? search(cell, spelling));
    if (!Number.isNaN(spelling[used])) return spelling[used];
    const reason = decimal ? "“decimal” says" : "other numbers in the file show";
    const advice = `${cite(cell)} does not fit a decimal ${used}, which ${reason}. Write all the numbers in one way.`;
    throw new DataError(table.name, advice, { line: lineOf(cell), ...(decimal && { key: "decimal" }) });
  };

  const known = decimal ?? sample.map(({ spelling }) => provenMark(spelling)).find((found) => found !== undefined);
  const unclear = sample.find(({ spelling }) => isAmbiguous(spelling));
  if (known) settle(known);
  else if (unclear) settle(search(unclear.cell, unclear.spelling));
  return { parse, ...(unit !== undefined && { unit }) };
}

/** The column's own cells decide. Failing that, the other columns do, if they agree. */
function searchForMark(table: Rows, column: number, favoursPoint: boolean): DecimalMark | undefined {
  let own: DecimalMark | undefined;
  const others = new Set<DecimalMark>();
  let [hasComma, largestWhole] = [false, 0];
  table.forEachRow((cells) => {
    if (own) return;
    hasComma ||= cells[column].includes(",");
    if (/^\d+\+?$/.test(cells[column])) largestWhole = Math.max(largestWhole, parseInt(cells[column]));
    cells.forEach((cell, at) => {
      const spelling = /[.,]/.test(cell) && !EITHER.test(cell) ? timeSpelling(cell) : undefined;
      const proven = spelling && provenMark(spelling);
      if (proven && at === column) own = proven;
      else if (proven) others.add(proven);
    });
  });
  if (own) return own;
  // Beside 412 and 608, a 1.090 is too likely to be 1090 for a custom, or another column's 2.5, to overrule.
  const looksGrouped = !hasComma && largestWhole >= 100 && largestWhole < 1000;
  if (others.size === 1 && others.has("comma")) return favoursPoint && !hasComma && !looksGrouped ? undefined : "comma";
  if (looksGrouped || others.size > 1) return undefined;
  return others.size === 1 || (favoursPoint && !hasComma) ? "point" : undefined;
}

function askForMark(name: string, cell: string, { point, comma }: Spelling, line?: number): DataError {
  const prompt = `Is ${cite(cell)} ${point} or ${comma}?`;
  const choices = [
    { label: String(point), detail: "A point is the decimal mark.", keys: { decimal: "point" } },
    { label: String(comma), detail: "A comma is the decimal mark.", keys: { decimal: "comma" } },
  ];
  const advice = `${prompt} Its mark could start decimals or group thousands. Give “decimal: point” for ${point}, or “decimal: comma” for ${comma}.`;
  return new DataError(name, advice, { key: "decimal", line, question: { prompt, choices } });
}
