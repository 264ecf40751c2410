import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import { codeChoices } from "../roles/code-choices";
import { isCoded, mentionsSurvivors, weighing } from "../roles/evidence";
import { type Definition, legendOf } from "../roles/legend";
import { cite, list, shorten } from "../../wording";
import type { Columns } from "./columns";
import { FILLED, flagOf, isFilled, type Meaning, meaningOf, normalizeCode } from "./status-words";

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

/** The keys that list codes. A code that is named wins over “(filled)”. */
const CODE_KEYS = [
  { key: "left-codes", option: "leftCodes", meaning: "left" },
  { key: "suspension-codes", option: "suspensionCodes", meaning: "suspension" },
  { key: "failure-codes", option: "failureCodes", meaning: "failure" },
] as const;

/** Finds the status column by its header, or by its words. */
export function pickStatus(columns: Columns): StatusReader | undefined {
  const codes = new Set(CODE_KEYS.flatMap(({ option }) => columns.options[option] ?? []).map(normalizeCode));
  const holdsCode = (column: number): boolean =>
    columns.profile(column).values.some((cell) => codes.has(normalizeCode(cell)));
  const clear = columns.isOpen("status") ? weighing(columns, "status", "clear") : [];
  const headed = clear.filter((column) => columns.is(column, "status", "failedFlag", "suspendedFlag"));
  const worded = clear.filter((column) => !headed.includes(column));
  const column = columns.pick(
    "status",
    "the status",
    () =>
      headed.length > 1 || columns.free().length > headed.length
        ? headed.filter((one) => isCoded(columns, one))
        : headed,
    () => (codes.size > 0 ? headed : []),
    () => [...headed.filter((one) => mentionsSurvivors(columns, one)), ...worded],
    () => headed,
    () => (codes.size > 0 ? columns.free(holdsCode) : []),
    () => (codes.has(FILLED) ? columns.free((free) => columns.profile(free).hasGaps) : []),
  );
  const modes = columns.get("failure-mode");
  // With no codes to go by, a column of modes is not read as other statuses are.
  if (column !== undefined)
    return column === modes && !columns.hasCodes ? undefined : new StatusReader(columns, column);
  if (modes !== undefined && columns.hasCodes && columns.isOpen("status"))
    return new StatusReader(columns, columns.take("status", modes));
  const given = CODE_KEYS.find(({ option }) => columns.options[option]);
  if (given) columns.refuse(given.key, `“${given.key}” needs a status column. Name it with “status”.`);
  return undefined;
}

/** Tells what each cell of the status column means, and remembers the codes that it met. */
class StatusReader {
  private readonly seen = new Map<string, Meaning>();
  private readonly listed = new Map<string, Meaning>();
  private readonly header: string;
  private legend: ReadonlyMap<string, Definition>;
  /** The line of the legend that overruled the usual meaning of a code. */
  private obeyed?: string;

  constructor(
    private readonly columns: Columns,
    readonly column: number,
  ) {
    this.header = columns.header(column);
    this.legend = legendOf(columns, column);
    for (const { key, option, meaning } of CODE_KEYS) {
      const codes = columns.options[option];
      if (codes) columns.chosen[key] = [...codes];
      for (const code of codes ?? []) {
        const earlier = this.listed.get(normalizeCode(code));
        // A failure before the time given is a failure too.
        if (earlier === "left" && meaning === "failure") continue;
        if (earlier && earlier !== meaning)
          columns.refuse(key, `${cite(code)} is in two lists of codes. Keep it in one.`);
        this.listed.set(normalizeCode(code), meaning);
      }
    }
  }

  read(cells: readonly string[], line: number): Meaning {
    const cell = cells[this.column];
    // Claim numbers are all different, and need not be remembered.
    const code = this.listed.has(FILLED) && isFilled(cell) && !this.listed.has(normalizeCode(cell)) ? FILLED : cell;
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
    // A legend at the foot of a long file is known only now.
    this.legend = legendOf(columns, column);
    for (const code of met) if ((this.given(code) ?? this.judge(code)) !== this.seen.get(code)) this.ask(code);

    const normalized = new Set(met.map(normalizeCode));
    const notes: Note[] = [];
    const noneFailed = meaning("suspension").length === met.length;
    for (const { key, option, meaning: listedAs } of CODE_KEYS) {
      const absent = (columns.options[option] ?? []).filter((code) => !normalized.has(normalizeCode(code)));
      if (absent.length === 0) continue;
      const message = `No row has ${list(absent.map(cite), "or")} in ${columns.label(column)}, which holds ${list(met.map(cite), "and")}. Check “${key}”.`;
      const areFlags = [...met, ...absent].every((code) => flagOf(code) !== undefined);
      const other = listedAs === "failure" ? "suspension" : "failure";
      const isOneSided = listedAs !== "left" && meaning(other).length === met.length;
      if (isOneSided && !areFlags && !met.every((code) => meaningOf(code) === other))
        this.refuse(message, undefined, key);
      notes.push({ code: "unused-failure-code", message });
    }

    const isUsual = this.listed.size === 0 && this.obeyed === undefined;
    const isPlain = !noneFailed && meaning("suspension").every((code) => isUsual || meaningOf(code) === "suspension");
    const subject = columns.subject(column);
    const sentences = (Object.keys(NOUNS) as Meaning[])
      .filter((kind) => meaning(kind).length > 0 && !(kind === "suspension" && isPlain))
      .map(
        (kind) =>
          `${subject} = ${list(
            meaning(kind).map((code) => shorten(code) || "empty"),
            "or",
          )} is ${NOUNS[kind]}.`,
      );
    if (this.obeyed !== undefined && this.obeyed !== this.header) sentences.push(`That follows ${cite(this.obeyed)}.`);
    return { sentences, notes };
  }

  private given(code: string): Meaning | undefined {
    const { failureCodes, suspensionCodes } = this.columns.options;
    const rest = failureCodes ? "suspension" : suspensionCodes ? "failure" : undefined;
    const meaning = this.listed.get(normalizeCode(code)) ?? rest;
    if (meaning !== "failure") return meaning;
    const word = this.columns.conventionalCodes(this.column)?.get(normalizeCode(code)) ?? this.word(code);
    // In a column of modes or remarks, “left” is a side.
    const isSide =
      /^left$/i.test(code) &&
      (this.columns.is(this.column, "mode", "remark") || this.column === this.columns.get("failure-mode"));
    return (word === "left" && !isSide) || word === "interval" ? word : "failure";
  }

  private word(code: string): Meaning | undefined {
    return meaningOf(code) ?? (this.columns.is(this.column, "censor") ? CENSORING.get(normalizeCode(code)) : undefined);
  }

  /** A legend overrules the usual meaning. One that is not understood, or not surely a legend, can only put it in doubt. */
  private judge(code: string): Meaning | undefined {
    const usual = this.usual(code);
    const definition = this.definition(code);
    if (!definition || definition.meaning === usual) return usual;
    if (definition.isLoose && definition.text !== this.header) return undefined;
    this.obeyed = definition.text;
    return definition.meaning;
  }

  /** To say what one of 0 and 1 means is to say what the other does. */
  private definition(code: string): Definition | undefined {
    const flag = flagOf(code);
    const own = this.legend.get(normalizeCode(code));
    if (own?.meaning && !own.isLoose) return own;
    const other = flag === undefined ? undefined : [...this.legend].find(([key]) => flagOf(key) === !flag)?.[1];
    if (!other || own) return own;
    const { meaning } = other;
    return {
      ...other,
      meaning: meaning === "failure" ? "suspension" : meaning === "suspension" ? "failure" : undefined,
    };
  }

  private usual(code: string): Meaning | undefined {
    const { columns, column } = this;
    const plain = normalizeCode(code);
    const conventional = columns.conventionalCodes(column)?.get(plain);
    if (conventional) return conventional;
    if (/[=\d]/.test(this.header.replace(/1\/0|0\/1/, ""))) return this.word(code);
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

  private ask(code: string, line?: number): never {
    const found = code === "" ? "An empty cell" : cite(code);
    const legend = this.definition(code)?.text;
    const reason = legend === undefined || legend === this.header ? "" : `, given ${cite(legend)}`;
    const advice = `${found} in ${this.columns.label(this.column)} could be a failure or a suspension${reason}. Write F or S, or list the values with “failure-codes” or “suspension-codes”.`;
    this.refuse(advice, line);
  }

  private refuse(advice: string, line?: number, key = "failure-codes"): never {
    const { columns, column } = this;
    const none = { label: "It is not a status", keys: { status: "none" } };
    const choices = [...codeChoices(columns, column), ...(columns.hasCodes ? [] : [none])];
    const prompt = `Which values in ${columns.label(column)} mean a failure?`;
    const question = choices.length > 0 ? { prompt, choices } : undefined;
    throw new DataError(columns.table.name, advice, { key, line, question });
  }
}
