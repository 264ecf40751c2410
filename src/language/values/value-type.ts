import type { Entry, Report, Token } from "../syntax";

/** The values of a block's keys, by their names in a request. */
export type KeyValues = Readonly<Record<string, unknown>>;

export interface ValueContext {
  readonly report: Report;
  /** The keys that come earlier in the table, as far as they could be read. */
  readonly settings: KeyValues;
  /** Every key that was given, as typed. */
  readonly given: ReadonlyMap<string, Entry>;
  /** True for a flag, whose quotes the shell has already taken off. */
  readonly literal: boolean;
  readonly continuation: readonly Token[];
}

export interface ValueType<Value = unknown> {
  /** Stands for the value in `--help`. */
  readonly placeholder: string;
  /** The words that are allowed, where they are known in advance. */
  readonly choices?: readonly string[];
  /** What its words are the names of, for help while typing. */
  readonly names?: "model" | "method" | "plot" | "parameter" | "column" | "file" | "stress" | "condition";
  /** Each name is followed by `=` and a number. */
  readonly assigns?: boolean;
  readonly isList?: boolean;
  readonly isMultiline?: boolean;
  /** As a flag it takes no value, and means yes. */
  readonly isSwitch?: boolean;
  /** A lone comma or space is a value. */
  readonly mayBeBlank?: boolean;
  /** What it returns after reporting a mistake never reaches a request. */
  read(value: Token, context: ValueContext): Value | undefined;
}
