import { DataError, type Question } from "../data-error";
import type { ReadOptions } from "../reading";
import { type Convention, conventionOf } from "../roles/conventions";
import { columnLabel, type Table } from "../table";
import { cite, list, shorten } from "../../wording";
import { isMissing } from "./cells";
import { type Role, rolesOf, wordsOf } from "./headers";
import type { Meaning } from "./status-words";
import { kindOf, type ColumnProfile, survey } from "./survey";

export const COLUMN_KEYS = [
  "time",
  "start",
  "end",
  "installed",
  "removed",
  "failures",
  "suspensions",
  "failure-mode",
  "status",
  "count",
  "entry",
  "renewal",
  "system",
  "log",
  "by",
] as const;

export type ColumnKey = (typeof COLUMN_KEYS)[number];
export type Choice = Question["choices"][number];

export const MAY_BE_NONE: readonly ColumnKey[] = ["status", "count", "entry", "log", "by", "failure-mode"];

export const namedBy = (options: ReadOptions, key: ColumnKey): string | undefined =>
  options[key === "failure-mode" ? "failureMode" : key];

/** A table's columns, and the use that each has been put to so far. */
export class Columns {
  /** The keys that spell out what has been decided. */
  readonly chosen: Record<string, string | string[]> = {};
  /** Set when the headers are those of another program. */
  readonly convention?: Convention;
  /** The columns that a fit names as stresses. */
  readonly stresses: number[] = [];
  private readonly taken = new Map<ColumnKey, number>();
  private readonly unused: Set<number>;
  private readonly roles: Set<Role>[];
  private profiles?: ColumnProfile[];

  constructor(
    readonly table: Table,
    readonly options: ReadOptions,
    /** The answers to "Which column holds the times?" that name a pair of columns. */
    private readonly spanChoices: (columns: Columns, among: readonly number[]) => Choice[],
  ) {
    const all = Array.from({ length: table.width }, (_, column) => column);
    this.unused = new Set(all);
    this.convention = conventionOf(table);
    this.roles = all.map(
      (column) => new Set(this.convention?.roles.get(column) ?? (table.header ? rolesOf(table.header[column]) : [])),
    );
    for (const key of COLUMN_KEYS) {
      const name = namedBy(options, key);
      if (name === undefined) continue;
      if (MAY_BE_NONE.includes(key) && /^none$/i.test(name) && this.headed(name).length === 0)
        this.chosen[key] = "none";
      else if ((key === "renewal" || key === "system") && /^single$/i.test(name) && this.headed(name).length === 0)
        this.chosen[key] = "single";
      else this.take(key, this.locate(key, name));
    }
  }

  /** Whether the user has said what any status code means. */
  get hasCodes(): boolean {
    const { failureCodes, suspensionCodes, leftCodes } = this.options;
    return (failureCodes ?? suspensionCodes ?? leftCodes) !== undefined;
  }

  conventionalCodes(column: number): ReadonlyMap<string, Meaning> | undefined {
    return this.convention?.status?.column === column ? this.convention.status.codes : undefined;
  }

  get(key: ColumnKey): number | undefined {
    return this.taken.get(key);
  }

  /** Neither given a column, nor said to have none. */
  isOpen(key: ColumnKey): boolean {
    return !(key in this.chosen);
  }

  take(key: ColumnKey, column: number): number {
    const isModeAsStatus = key === "status" && column === this.get("failure-mode");
    if (!this.unused.delete(column) && !isModeAsStatus)
      this.refuse(key, `${this.label(column)} is named twice. Give each key its own column.`);
    this.taken.set(key, column);
    this.chosen[key] = this.nameOf(column);
    return column;
  }

  takeStress(column: number): void {
    this.reserve(column);
    this.stresses.push(column);
  }

  /** Uses a column that no key names, and that is found by its header each time. */
  reserve(column: number): void {
    this.unused.delete(column);
  }

  /** The column of a key: the one named, or else the only one in the first list that has any. Asks among several. */
  pick(key: ColumnKey, noun: string, ...lists: (() => number[])[]): number | undefined {
    if (!this.isOpen(key)) return this.get(key);
    for (const find of lists) {
      const candidates = find();
      if (candidates.length === 1) return this.take(key, candidates[0]);
      if (candidates.length > 1) {
        this.ask(key, noun, `${this.labels(candidates, "or")} could hold ${noun}`, candidates);
      }
    }
    return undefined;
  }

  /** As `pick`, for a column that the layout cannot do without. */
  require(key: ColumnKey, noun: string, ...lists: (() => number[])[]): number {
    return this.pick(key, noun, ...lists) ?? this.ask(key, noun, `No column seems to hold ${noun}`, this.free());
  }

  free(test: (column: number) => boolean = () => true): number[] {
    return [...this.unused].filter(test);
  }

  /** The unused columns whose header has this role, and whose cells are of one of these kinds if any are given. */
  having(role: Role, ...kinds: ColumnProfile["kind"][]): number[] {
    return this.free((column) => this.is(column, role) && (kinds.length === 0 || kinds.includes(this.kind(column))));
  }

  is(column: number, ...roles: Role[]): boolean {
    return roles.some((role) => this.roles[column].has(role));
  }

  /** The first call costs a pass over the file, which a file with plain headers never needs. */
  profile(column: number): ColumnProfile {
    return (this.profiles ??= survey(this.table))[column];
  }

  kind(column: number): ColumnProfile["kind"] {
    const kind = kindOf([...new Set(this.table.sample.map((row) => row[column]))].filter((cell) => !isMissing(cell)));
    return kind === "empty" ? this.profile(column).kind : kind;
  }

  /** How a key would name the column: by its header if that is unmistakable, else by its number. */
  nameOf(column: number): string {
    const header = this.table.header?.[column];
    if (header && this.headed(header).length === 1) return header;
    // A header may itself be a number, which would win over a position spelt the same way.
    let position = String(column + 1);
    while (this.headed(position).length > 0) position = `0${position}`;
    return position;
  }

  /** Empty if it has none. */
  header(column: number): string {
    return this.table.header?.[column] ?? "";
  }

  /** The header as plain words, for matching. */
  words(column: number): string {
    return wordsOf(this.header(column));
  }

  /** What to call a column at the start of a sentence or a choice, with no quotes. */
  subject(column: number): string {
    return shorten(this.header(column) || `Column ${column + 1}`);
  }

  label(column: number): string {
    return columnLabel(this.table, column);
  }

  labels(columns: readonly number[], conjunction: "and" | "or"): string {
    return list(
      columns.map((column) => this.label(column)),
      conjunction,
    );
  }

  choice(key: ColumnKey, column: number): Choice {
    return {
      label: this.subject(column),
      detail: this.table.sample
        .slice(0, 5)
        .map((row) => shorten(row[column]))
        .join("; "),
      keys: { [key]: this.nameOf(column) },
    };
  }

  refuse(key: string, advice: string, question?: Question): never {
    throw new DataError(this.table.name, advice[0].toUpperCase() + advice.slice(1), { key, question });
  }

  refuseRow(line: number, advice: string): never {
    throw new DataError(this.table.name, advice, { line });
  }

  private ask(key: ColumnKey, noun: string, problem: string, candidates: readonly number[]): never {
    const choices = candidates.map((column) => this.choice(key, column));
    if (key === "time") choices.push(...this.spanChoices(this, this.free()));
    if (MAY_BE_NONE.includes(key)) choices.push({ label: "None of them", keys: { [key]: "none" } });
    const question = choices.length > 0 ? { prompt: `Which column holds ${noun}?`, choices } : undefined;
    this.refuse(key, `${problem}. Name the column with “${key}”.`, question);
  }

  private locate(key: ColumnKey, name: string): number {
    const { header, width } = this.table;
    const matches = this.headed(name);
    if (matches.length === 1) return matches[0];
    if (/^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= width) return Number(name) - 1;
    const headers = header ? `${list(header.filter(Boolean).map(cite), "or")}, or ` : "";
    const advice =
      matches.length > 1
        ? `More than one column is headed ${cite(name)}. Give its number.`
        : `There is no column ${cite(name)}. Give ${headers}a number from 1 to ${width}.`;
    const choices = (matches.length > 1 ? matches : this.free()).map((column) => this.choice(key, column));
    this.refuse(
      key,
      advice,
      choices.length > 0 ? { prompt: `Which column is meant by “${key}”?`, choices } : undefined,
    );
  }

  private headed(name: string): number[] {
    const fold = (text: string): string => text.trim().normalize().toLowerCase();
    const folded = fold(name);
    return (this.table.header ?? []).flatMap((header, column) => (fold(header) === folded ? [column] : []));
  }
}
