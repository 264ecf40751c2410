import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import { cite, list, shorten } from "../wording";
import type { Choice, Columns } from "./columns";
import { flagOf, type Meaning, meaningOf, normalizeCode } from "./status-words";

const NOUNS: Record<Meaning, string> = {
  failure: "a failure",
  suspension: "a suspension",
  left: "a failure before the time given",
  interval: "a failure within an interval",
};

/** Clear only under a header that speaks of censoring. */
const CENSORING = new Map<string, Meaning>([
  ["r", "suspension"],
  ["l", "left"],
  ["i", "interval"],
  ["e", "failure"],
  ["none", "failure"],
  ["complete", "failure"],
]);

/** “Failed” over 3, 12 and 7 is a count. */
function countsFailures(columns: Columns, column: number): boolean {
  if (!columns.is(column, "failures") || columns.options.failureCodes) return false;
  return columns.table.sample.some((row) => Number(row[column]) > 2);
}

/** Finds the status column by its header, or by its words. */
export function pickStatus(columns: Columns): StatusReader | undefined {
  const { failureCodes } = columns.options;
  const codes = new Set(failureCodes?.map(normalizeCode));
  const values = (column: number): readonly string[] => columns.profile(column).values;
  const headed = columns.free(
    (column) =>
      columns.is(column, "status", "failedFlag", "suspendedFlag") &&
      columns.kind(column) !== "dates" &&
      !countsFailures(columns, column) &&
      !(columns.is(column, "time") && columns.kind(column) === "numbers"),
  );
  const isCoded = (column: number): boolean =>
    values(column).length > 0 && values(column).every((cell) => (meaningOf(cell) ?? flagOf(cell)) !== undefined);
  const isWorded = (column: number): boolean => {
    const meanings = values(column).map(meaningOf);
    if (meanings.length === 0 || meanings.includes(undefined)) return false;
    return new Set(meanings).size > 1 || !columns.table.header;
  };
  const column = columns.pick(
    "status",
    "the status",
    () => (headed.length > 1 || columns.free().length > headed.length ? headed.filter(isCoded) : headed),
    () => (codes.size > 0 ? headed : []),
    () => columns.free(isWorded),
    () => headed,
    () => columns.free((free) => codes.size > 0 && values(free).some((cell) => codes.has(normalizeCode(cell)))),
  );
  if (column !== undefined) return new StatusReader(columns, column);
  if (failureCodes) columns.refuse("failure-codes", "“failure-codes” needs a status column. Name it with “status”.");
  return undefined;
}

/** The ways in which a column's values could be split into failures and suspensions. */
export function codeChoices(columns: Columns, column: number): Choice[] {
  const { values, hasGaps } = columns.profile(column);
  const codes = [...new Map(values.map((code) => [normalizeCode(code), code])).values()].sort();
  const isTrueFalse = codes.some((code) => /^t$/i.test(code));
  const unknown = codes.filter((code) => isTrueFalse || !meaningOf(code));
  const known = codes.filter((code) => !unknown.includes(code) && meaningOf(code) !== "suspension");
  const splits = [[], ...unknown.map((code) => [code]), ...(unknown.length > 1 ? [unknown] : [])];
  // Three or more codes often have one for the survivors, and the rest for modes of failure.
  if (unknown.length > 2 && unknown.length < 9)
    splits.push(...unknown.map((code) => unknown.filter((other) => other !== code)));
  return splits
    .map((split) => [...known, ...split])
    .filter((failures) => failures.length > 0)
    .map((failures) => {
      const others = [
        ...codes.filter((code) => !failures.includes(code)).map(shorten),
        ...(hasGaps ? ["an empty cell"] : []),
      ];
      return {
        label: `${list(failures.map(shorten), "or")} is a failure`,
        detail: others.length > 0 ? `${list(others, "or")} is a suspension` : "Every unit failed",
        keys: { status: columns.nameOf(column), "failure-codes": failures },
      };
    });
}

/** Tells what each cell of the status column means, and remembers the codes that it met. */
class StatusReader {
  private readonly seen = new Map<string, Meaning>();
  private readonly failureCodes?: ReadonlySet<string>;
  private readonly header: string;

  constructor(
    private readonly columns: Columns,
    readonly column: number,
  ) {
    const { failureCodes } = columns.options;
    this.header = columns.table.header?.[column] ?? "";
    this.failureCodes = failureCodes && new Set(failureCodes.map(normalizeCode));
    if (failureCodes) columns.chosen["failure-codes"] = [...failureCodes];
  }

  read(cells: readonly string[], line: number): Meaning {
    const code = cells[this.column];
    let meaning = this.seen.get(code);
    if (meaning === undefined) {
      meaning = this.given(code) ?? this.judge(code) ?? this.ask(code, line);
      this.seen.set(code, meaning);
    }
    return meaning;
  }

  /** After the last row: says how the codes were read, and questions the given ones that never came up. */
  conclude(): { sentences: string[]; notes: Note[] } {
    const { columns, column } = this;
    const met = [...this.seen.keys()];
    const meaning = (wanted: Meaning): string[] => met.filter((code) => this.seen.get(code) === wanted);
    const normalized = new Set(met.map(normalizeCode));
    const absent = (columns.options.failureCodes ?? []).filter((code) => !normalized.has(normalizeCode(code)));
    const message = `No row has ${list(absent.map(cite), "or")} in ${columns.label(column)}, which holds ${list(met.map(cite), "and")}. Check “failure-codes”.`;
    const noneFailed = meaning("suspension").length === met.length;
    const areFlags = [...met, ...absent].every((code) => flagOf(code) !== undefined);
    if (noneFailed && absent.length > 0 && !areFlags && !met.every((code) => meaningOf(code) === "suspension")) {
      this.refuse(message);
    }

    const isPlain =
      !noneFailed && meaning("suspension").every((code) => !this.failureCodes || meaningOf(code) === "suspension");
    const subject = shorten(this.header || `Column ${column + 1}`);
    const sentences = (Object.keys(NOUNS) as Meaning[])
      .filter((kind) => meaning(kind).length > 0 && !(kind === "suspension" && isPlain))
      .map(
        (kind) =>
          `${subject} = ${list(
            meaning(kind).map((code) => shorten(code) || "empty"),
            "or",
          )} is ${NOUNS[kind]}.`,
      );
    return { sentences, notes: absent.length > 0 ? [{ code: "unused-failure-code", message }] : [] };
  }

  private given(code: string): Meaning | undefined {
    if (!this.failureCodes) return undefined;
    if (!this.failureCodes.has(normalizeCode(code))) return "suspension";
    const meaning = this.word(code);
    return meaning === "left" || meaning === "interval" ? meaning : "failure";
  }

  private word(code: string): Meaning | undefined {
    return meaningOf(code) ?? (this.columns.is(this.column, "censor") ? CENSORING.get(normalizeCode(code)) : undefined);
  }

  private judge(code: string): Meaning | undefined {
    const { columns, column } = this;
    const plain = normalizeCode(code);
    if (/[=\d]/.test(this.header.replace(/1\/0|0\/1/, ""))) return this.fromLegend(plain) ?? this.word(code);
    const isBare = columns.is(column, "status") && !columns.is(column, "suspendedFlag") && !/fail/i.test(this.header);
    const yes = columns.is(column, "failedFlag")
      ? "failure"
      : columns.is(column, "suspendedFlag")
        ? "suspension"
        : undefined;
    let flag = flagOf(code);
    if (isBare && !/^([01]|true|false)$/.test(plain)) flag = undefined;
    if (yes && !isBare && /^[tfsvw]$/.test(plain)) {
      // Beside T, an F is “false”; beside N, an S is “sí”.
      const letters = columns.profile(column).values.map(normalizeCode).sort().join("");
      if (/^(f?[tvw]|ns)$/.test(letters)) flag = plain !== "f";
      else if (letters === "f" && yes === "failure") return undefined;
    }
    if (flag === undefined || !yes) return this.word(code);
    return flag === (yes === "failure") ? "failure" : "suspension";
  }

  /** A header such as “Status (1 = censored)” overrules the convention. */
  private fromLegend(code: string): Meaning | undefined {
    const pairs = [...this.header.slice(0, 200).matchAll(/(\d+) ?[=:] ?([\p{L} -]+)/gu)];
    const legend = new Map(pairs.map(([, key, words]) => [key, meaningOf(words)]));
    if (legend.has(code) || legend.size !== 1 || !/^[01]$/.test(code)) return legend.get(code);
    const opposite = legend.get(code === "0" ? "1" : "0");
    return opposite === "failure" ? "suspension" : opposite === "suspension" ? "failure" : undefined;
  }

  private ask(code: string, line: number): never {
    const found = code === "" ? "An empty cell" : cite(code);
    const advice = `${found} in ${this.columns.label(this.column)} could be a failure or a suspension. Write F or S, or list the values that mean a failure with “failure-codes”.`;
    this.refuse(advice, line);
  }

  private refuse(advice: string, line?: number): never {
    const { columns, column } = this;
    const none = { label: "It is not a status", keys: { status: "none" } };
    const choices = [...codeChoices(columns, column), ...(this.failureCodes ? [] : [none])];
    const prompt = `Which values in ${columns.label(column)} mean a failure?`;
    const question = choices.length > 0 ? { prompt, choices } : undefined;
    throw new DataError(columns.table.name, advice, { key: "failure-codes", line, question });
  }
}
