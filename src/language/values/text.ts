import type { Entry, Token } from "../syntax";
import { isQuoted, reportBackslashes, split, unquote } from "../tokens";
import type { ValueType } from "./value-type";

export function text(placeholder: string): ValueType<string> {
  return { placeholder, read: (value, { literal, report }) => (literal ? value.text : unquote(value, report)) };
}

export const column: ValueType<string> = { ...text("COLUMN"), names: "column" };

export const path: ValueType<string> = {
  placeholder: "FILE",
  names: "file",
  read(value, { literal, report }) {
    if (literal) return value.text;
    // "C:\new\tests.csv" is valid JSON, but nobody means a newline and a tab by it.
    if (isQuoted(value.text) && /\\[bfnrt]/.test(value.text.replaceAll("\\\\", ""))) {
      reportBackslashes(value, report);
      return undefined;
    }
    return unquote(value, report);
  },
};

/** Only commas part the items, because a status such as `worn out` has a space in it. */
export function textList(placeholder: string): ValueType<string[]> {
  return {
    placeholder,
    isList: true,
    read: (value, { report }) => split(value, /,/).flatMap((item) => unquote(item, report) ?? []),
  };
}

export const rows: ValueType<string> = {
  placeholder: "TEXT",
  isMultiline: true,
  read(value, { literal, continuation, report }) {
    if (literal) return value.text;
    if (continuation.length === 0 && isQuoted(value.text)) return unquote(value, report);
    const margin = commonMargin(continuation);
    return rowTokens({ value, continuation })
      .map((row) => (row === value ? row.text : row.text.slice(margin)))
      .join("\n");
  },
};

/** The lines that make up a value of several lines, in order. */
export function rowTokens(entry: Pick<Entry, "value"> & { continuation: readonly Token[] }): readonly Token[] {
  return entry.value.text === "" ? entry.continuation : [entry.value, ...entry.continuation];
}

function commonMargin(lines: readonly Token[]): number {
  return lines.reduce((least, { text }) => (text === "" ? least : Math.min(least, text.search(/\S/))), Infinity);
}
