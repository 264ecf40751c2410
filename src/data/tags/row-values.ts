// What a row says beside its ages is kept by line, so it follows the row through grouping, logs and censoring.
import { GrowingColumn } from "../layout/growing-column";
import { foldName } from "../layout/names";

/** One number for each line of a table. */
export class ByLine {
  private readonly values = new GrowingColumn(Float64Array);
  private nextLine = 0;

  /** Lines must rise. */
  set(line: number, value: number): void {
    for (; this.nextLine < line; this.nextLine++) this.values.push(NaN);
    this.values.push(value);
    this.nextLine++;
  }

  /** Indexed by line. */
  finish(): Float64Array {
    return this.values.view();
  }
}

/** As `foldName`, and ℃ is °C too. */
export const foldLoosely = (text: string): string => foldName(text.trim().normalize("NFKC"));

/** Numbers the names in a column as they come. Those that differ only in letter case, spacing or a full stop are one. */
export class Names {
  /** The first spelling of each. */
  readonly spellings: string[] = [];
  private readonly byCell = new Map<string, number>();
  private readonly byFolded = new Map<string, number>();

  indexOf(cell: string): number {
    let index = this.byCell.get(cell);
    if (index === undefined) {
      const key = foldLoosely(cell).replace(/ |(?<=\p{L})\.$/gu, "");
      index = this.byFolded.get(key) ?? this.spellings.push(cell) - 1;
      this.byFolded.set(key, index);
      this.byCell.set(cell, index);
    }
    return index;
  }
}
