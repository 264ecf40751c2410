import { DataError } from "../data-error";
import { type DecimalMark, isAmbiguous, provenMark, spellingOf } from "../table/spelling";
import { cite } from "../../wording";
import { type Cell, type Chart, isNothing, isNumeric } from "./chart";

export type CountReader = (cell: Cell) => number;

/** Reads a chart's numbers, with 0 for a blank or a dash, and NaN for text. Counts are whole, so 1.380 is 1380 unless other cells speak against it. */
export function countReader(name: string, { rows }: Chart, decimal?: DecimalMark): CountReader {
  const kinds = [rows.map(({ sold }) => sold), rows.flatMap(({ returns }) => returns)].map((cells) =>
    cells.filter(isNumeric),
  );
  const marks = kinds.flat().map(({ text }) => {
    const spelling = spellingOf(text);
    return spelling && provenMark(spelling);
  });
  const mark = decimal ?? marks.find(Boolean);
  const isUnclear = ({ text }: Cell): boolean => {
    const spelling = spellingOf(text);
    return spelling !== undefined && isAmbiguous(spelling);
  };
  const unclear = kinds.flat().find(isUnclear);
  const hasDecimals =
    kinds.flat().every(({ text }) => /[.,]000$/.test(text)) ||
    (kinds[1].some(isUnclear) && kinds.flat().some(({ text }) => /^\d{4,}$/.test(text)) && unclear?.text.includes("."));
  if (!mark && unclear && hasDecimals) {
    const choices = (["point", "comma"] as const).map((choice) => ({
      label: String(spellingOf(unclear.text)?.[choice]),
      detail: `A ${choice} is the decimal mark.`,
      keys: { decimal: choice },
    }));
    const prompt = `Is ${cite(unclear.text)} ${choices[0].label} or ${choices[1].label}?`;
    const advice = `${prompt} Give “decimal: point” for the first, or “decimal: comma” for the second.`;
    throw new DataError(name, advice, { key: "decimal", line: unclear.line, question: { prompt, choices } });
  }
  return (cell) => {
    if (isNothing(cell)) return 0;
    const spelling = spellingOf(cell.text);
    if (!spelling || spelling.unit !== undefined) return NaN;
    return mark
      ? spelling[mark]
      : Math.max(...[spelling.point, spelling.comma].filter((value) => !Number.isNaN(value)));
  };
}

/** The cell's count, or a DataError that calls it `what`. */
export function wholeCount(name: string, read: CountReader, cell: Cell, what: string): number {
  const count = read(cell);
  if (Number.isSafeInteger(count) && count >= 0) return count;
  const cure =
    count < 0
      ? "Take a correction off the period that it corrects."
      : "Give whole numbers of units, and not shares or rates.";
  const fault = count < 0 ? "a count cannot be negative" : "that is not a count";
  throw new DataError(name, `${what} are ${cite(cell.text)}, and ${fault}. ${cure}`, { line: cell.line });
}
