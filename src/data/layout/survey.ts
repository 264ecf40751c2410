import type { Table } from "../table";
import { looksNumeric } from "../table/numbers";
import { isMissing } from "./cells";
import { looksLikeDate } from "./date-parser";

export const MOST_GROUPS = 100;

/** What one column holds, over the whole file. */
export interface ColumnProfile {
  /** The distinct cells that are not missing. It stops at one more than MOST_GROUPS. */
  readonly values: readonly string[];
  readonly hasGaps: boolean;
  /** A star is a missing number, but may also be a mark. */
  readonly hasStars: boolean;
  /** Among the cells that are not empty. */
  readonly hasRepeats: boolean;
  /** Each cell is one more than that above, as row numbers are. */
  readonly isSequence: boolean;
  readonly kind: "empty" | "numbers" | "dates" | "text";
}

export function survey(table: Table): ColumnProfile[] {
  const tallies = Array.from({ length: table.width }, () => ({ seen: new Set<string>(), hasRepeats: false }));
  table.forEachRow((cells) => {
    for (let column = 0; column < tallies.length; column++) {
      const tally = tallies[column];
      const { size } = tally.seen;
      const cell = cells[column];
      if (cell === "") tally.seen.add(cell);
      else if (size <= MOST_GROUPS && tally.seen.add(cell).size === size) tally.hasRepeats = true;
    }
  });
  return tallies.map(({ seen, hasRepeats }) => {
    const values = [...seen].filter((cell) => !isMissing(cell));
    const isSequence =
      !hasRepeats && values.length > 2 && values.every((cell, row) => Number(cell) === Number(values[0]) + row);
    return {
      values,
      hasGaps: values.length < seen.size,
      hasStars: seen.has("*"),
      hasRepeats,
      isSequence,
      kind: kindOf(values),
    };
  });
}

/** By majority, so that a mistyped cell is reported and does not hide its column. */
export function kindOf(values: readonly string[]): ColumnProfile["kind"] {
  const mostly = (test: (cell: string) => boolean): boolean => 2 * values.filter(test).length >= values.length;
  if (values.length === 0) return "empty";
  if (mostly(looksLikeDate)) return "dates";
  return mostly((cell) => looksNumeric(cell.replace(/^[$€£]/, ""))) ? "numbers" : "text";
}
