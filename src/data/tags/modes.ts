// Reads the cause of each failure.
import { isMissing } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { meaningOf, normalizeCode } from "../layout/status-words";
import type { ReadGroup } from "../reading";
import { cite } from "../../wording";
import { ByLine, Names } from "./row-values";

export const MOST_MODES = 30;
const UNKNOWN = "unknown";

export const namesNoCause = (cell: string): boolean => isMissing(cell) || normalizeCode(cell) === "0";

/** These mean a suspension in a status, but may as well be the third of modes A, B and C, or a side. */
export const mayBeEither = (cell: string): boolean => /^(c|s|rc|right)$/i.test(cell);

export class ModeReader {
  private readonly names = new Names();
  private readonly indices = new ByLine();
  private hasUnknown = false;

  constructor(
    private readonly columns: Columns,
    private readonly column: number,
  ) {}

  read(cells: readonly string[], line: number): void {
    this.indices.set(line, this.names.indexOf(cells[this.column]));
  }

  /** Only failures make modes, whatever the rows of suspensions say. */
  finish(groups: readonly Required<Pick<ReadGroup, "data" | "lines">>[]): { modes: string[]; ofRow: Uint16Array[] } {
    const byLine = this.indices.finish();
    const firstLines = new Map<number, number>();
    for (const { data, lines } of groups) {
      lines.forEach((line, row) => {
        if (data.end[row] < Infinity && line < (firstLines.get(byLine[line]) ?? Infinity))
          firstLines.set(byLine[line], line);
      });
    }
    const modes = new Names();
    const places = new Uint16Array(this.names.spellings.length);
    for (const [index, line] of [...firstLines].sort((one, other) => one[1] - other[1])) {
      places[index] = modes.indexOf(this.modeOf(this.names.spellings[index], line));
      if (modes.spellings.length > MOST_MODES) {
        const advice = `${this.columns.label(this.column)} names more than ${MOST_MODES} failure modes. Merge the rare ones under one name, such as “other”, or name another column.`;
        this.columns.refuse("failure-mode", advice);
      }
    }
    return {
      modes: modes.spellings,
      ofRow: groups.map(({ lines }) => Uint16Array.from(lines, (line) => places[byLine[line]])),
    };
  }

  explain(): string[] {
    return [
      `The failure modes are in ${this.columns.label(this.column)}.`,
      ...(this.hasUnknown ? [`A failure with no cause is the mode “${UNKNOWN}”.`] : []),
    ];
  }

  private modeOf(cell: string, line: number): string {
    if (meaningOf(cell) === "suspension" && !mayBeEither(cell)) {
      const advice = `This row is read as a failure, but ${cite(cell)} in ${this.columns.label(this.column)} says that the unit did not fail. Correct the status, or give the cause.`;
      this.columns.refuseRow(line, advice);
    }
    if (!namesNoCause(cell) && !/^fail(ed|ure)?$/i.test(cell)) return cell;
    this.hasUnknown = true;
    return UNKNOWN;
  }
}
