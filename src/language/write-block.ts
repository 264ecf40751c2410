import { PLAIN_NAME } from "./check-block";
import { keys as knownKeys } from "./keys";
import { quote, withoutComment } from "./tokens";

export const INDENT = "  ";

/** Writes a block that the checker reads back as exactly these names and values, whatever text they hold. */
export function writeBlock(
  kind: string,
  names: readonly string[],
  keys: Readonly<Record<string, string | readonly string[]>>,
): string {
  const header = `${kind} ${names.map(writeName).join(", ")}`.trimEnd();
  const entries = Object.entries(keys).map(([key, value]) => INDENT + writeEntry(key, value));
  return [header, ...entries].join("\n");
}

export function writeEntry(key: string, value: string | readonly string[]): string {
  return `${key}:${writeValue(key, value)}`;
}

export function writeName(name: string): string {
  return PLAIN_NAME.test(name) ? name : quote(name);
}

function writeValue(key: string, value: string | readonly string[]): string {
  if (typeof value !== "string") return ` ${value.map((item) => writeText(item, item.includes(","))).join(", ")}`;
  // Such a value quotes its own parts.
  if (holdsPairs(key) && withoutComment(value) === value && !/[\p{Cc}\u2028\u2029]/u.test(value)) return ` ${value}`;
  const isMultiline = knownKeys.some(({ name, type }) => name === key && type.isMultiline);
  return (isMultiline && writeRows(value)) || ` ${writeText(value)}`;
}

const holdsPairs = (key: string): boolean =>
  knownKeys.some(({ name, type }) => name === key && (type.names === "stress" || type.names === "condition"));

/** A column, a law or a value, within `stress` or `use`. A lone bracket would hide a comma. */
export const writePairPart = (text: string): string =>
  writeText(text, /[,=]/.test(text) || /[()[\]]/.test(text.replace(/[([][^()[\]]*[)\]]/g, "")));

/** The value of `stress` or `use`. */
export const writePairs = (pairs: readonly (readonly string[])[]): string =>
  pairs.map((pair) => pair.map(writePairPart).join("=")).join(", ");

export function writeText(text: string, mustQuote = false): string {
  const isPlain = text !== "" && text === text.trim() && !/^,|["#\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/u.test(text);
  return isPlain && !mustQuote ? text : quote(text);
}

/** Rows go below their key, losing only the white space at their ends, unless that would change them further. */
function writeRows(text: string): string | undefined {
  const rows = text
    .trimEnd()
    .split(/\r\n|\r|\n/)
    .map((row) => row.trimEnd());
  const isSafe = (row: string): boolean =>
    withoutComment(row) === row && !/(?!\t)[\p{Cc}\p{Cs}\u2028\u2029]/u.test(row);
  if (!rows.every(isSafe) || !rows.some((row) => /^\S/.test(row))) return undefined;
  return rows.map((row) => `\n${row && INDENT + INDENT + row}`).join("");
}

/** A name for the data in a file: `Pump tests (2024).csv` gives `pump-tests-2024`. */
export function dataNameFor(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]/s, "").replace(/(?<=.)\.[^.]*$/s, "");
  return (
    stem
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu)
      ?.join("-") ?? "sample"
  );
}

/** Makes a user's text read as itself, on one line, within Markdown. */
export function escapeProse(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/[\\`*_[\]<>&#|~$!:@]|^[-+=]/g, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
