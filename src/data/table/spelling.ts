import { unitIdentity } from "./units";

export type DecimalMark = "point" | "comma";

/** What a cell is worth under each decimal mark, or NaN where that mark cannot explain it. */
export interface Spelling extends Record<DecimalMark, number> {
  readonly unit?: string;
}

const LONGEST_NUMBER = 100;
const PARTS = /^([+-]?)([\d.,](?:[\d.,'’\s]*[\d.,])?)(e[+-]?\d+)?\s*(\p{L}+\.?)?$/iu;
/** The last form of the whole part is the Indian grouping, 12,34,567. */
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

/** Undefined unless the cell is a number under at least one decimal mark. */
export function spellingOf(cell: string): Spelling | undefined {
  const parts = cell.length > LONGEST_NUMBER ? null : PARTS.exec(cell.replace("−", "-"));
  if (!parts) return undefined;
  const [, sign, digits, exponent = "", unit] = parts as (string | undefined)[];
  if (unit !== undefined && unitIdentity(unit) === undefined) return undefined;
  const under = (mark: DecimalMark): number => {
    const form = FORMS[mark].exec(digits ?? "");
    if (!form || (form[2] && exponent)) return NaN;
    const value = Number(`${sign}${form[1].replace(/\D/g, "")}.${form[3] ?? ""}${exponent}`);
    return Number.isFinite(value) ? value : NaN;
  };
  const [point, comma] = [under("point"), under("comma")];
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma, unit };
}

/** The decimal mark that alone explains the cell. */
export function provenMark({ point, comma }: Spelling): DecimalMark | undefined {
  return Number.isNaN(comma) ? "point" : Number.isNaN(point) ? "comma" : undefined;
}

/** True for `1.234` and `1,234`. */
export function isAmbiguous(spelling: Spelling): boolean {
  return provenMark(spelling) === undefined && spelling.point !== spelling.comma;
}

/** The spelling of a cell that may end in a suspension's +. */
export function timeSpelling(cell: string): Spelling | undefined {
  return spellingOf(cell.endsWith("+") ? cell.slice(0, -1).trimEnd() : cell);
}
