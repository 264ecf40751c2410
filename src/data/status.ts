import type { Note } from "../engine/life-data";
import { DataError } from "./data-error";
import { parseNumber } from "./table/numbers";
import { columnLabel, type Table } from "./table";
import { cite, list, shorten } from "./wording";

type Meaning = "failure" | "suspension";

/** Only words that mean the same under any header. 0, 1, yes and no do not. */
const FAILURE = /^(f|fail|failed|failure)$/i;
const SUSPENSION = /^(s|c|suspended|suspension|(right[ -])?censored|survived|(still )?running)$/i;

export function meaningOf(code: string): Meaning | undefined {
  return FAILURE.test(code) ? "failure" : SUSPENSION.test(code) ? "suspension" : undefined;
}

/** Letter case does not matter, nor does the spelling of a number. */
export function normalizeCode(code: string): string {
  const number = parseNumber(code.trim());
  return Number.isNaN(number) ? code.trim().normalize().toLowerCase() : String(number);
}

/** Tells failures from suspensions in one column, and remembers the codes that it met. */
export class StatusReader {
  private readonly seen = new Map<string, boolean>();
  private readonly failureCodes?: ReadonlySet<string>;

  constructor(
    private readonly table: Table,
    private readonly column: number,
    private readonly givenCodes?: readonly string[],
  ) {
    this.failureCodes = givenCodes && new Set(givenCodes.map(normalizeCode));
  }

  isFailure(cells: readonly string[], line: number): boolean {
    const code = cells[this.column];
    let failed = this.seen.get(code);
    if (failed === undefined) {
      failed = this.failureCodes?.has(normalizeCode(code)) ?? this.judge(code, line);
      this.seen.set(code, failed);
    }
    return failed;
  }

  /** After the last row: says how the codes were read, and questions the given ones that never came up. */
  conclude(): { sentence: string; notes: Note[] } {
    const met = [...this.seen.keys()];
    const failures = met.filter((code) => this.seen.get(code));
    const normalized = new Set(met.map(normalizeCode));
    const absent = (this.givenCodes ?? []).filter((code) => !normalized.has(normalizeCode(code)));
    const message = `No row has ${list(absent.map(cite), "or")} in ${columnLabel(this.table, this.column)}, which holds ${list(met.map(cite), "and")}. Check “failure-codes”.`;
    if (failures.length === 0 && !met.every((code) => meaningOf(code) === "suspension")) {
      throw new DataError(this.table.name, message, { key: "failure-codes" });
    }

    const subject = shorten(this.table.header?.[this.column] || `Column ${this.column + 1}`);
    const [codes, meaning] = failures.length > 0 ? [failures, "failure"] : [met, "suspension"];
    return {
      sentence: `${subject} = ${list(codes.map(shorten), "or")} is a ${meaning}.`,
      notes: absent.length > 0 ? [{ code: "unused-failure-code", message }] : [],
    };
  }

  private judge(code: string, line: number): boolean {
    const meaning = meaningOf(code);
    if (meaning) return meaning === "failure";
    const found = code === "" ? "An empty cell" : cite(code);
    const advice = `${found} in ${columnLabel(this.table, this.column)} could be a failure or a suspension. Write F or S, or list the values that mean a failure with “failure-codes”.`;
    throw new DataError(this.table.name, advice, { key: "failure-codes", line });
  }
}
