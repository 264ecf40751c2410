// Writes each option as the text of its key, so that the one checker reads it.
import { fieldName, type Key } from "../language/keys";
import { cite, suggest } from "../language/suggest";
import { writePairPart, writeText } from "../language/write-block";
import { BathtubError } from "./error";
import type { KeyTexts } from "./requests";

export const badOption = (message: string): BathtubError => new BathtubError("bad-option", message);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

/** Refuses all but an object with only these names, since a misspelt option that was ignored would change the answer. */
export function checkNames(options: unknown, names: readonly string[], owner: string): Record<string, unknown> {
  if (!isRecord(options)) throw badOption(`Give ${owner} an object of options.`);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return options;
  const meant = suggest(unknown, names);
  const advice = meant ? `Did you mean ${cite(meant)}?` : `Choose from: ${names.join(", ")}.`;
  throw badOption(`There is no option ${cite(unknown)} in ${owner}. ${advice}`);
}

export function keyTexts(options: Readonly<Record<string, unknown>>, keys: readonly Key[]): KeyTexts {
  return Object.fromEntries(keys.map((key) => [key.name, textOf(key, options[fieldName(key)])]));
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

function textOf(key: Key, value: unknown): string | undefined {
  const { type } = key;
  if (value === undefined || typeof value === "string") return value;
  if (type.isSwitch && typeof value === "boolean") return value ? "yes" : undefined;
  const item = (each: unknown): string => itemText(key, each);
  const orNone = (text: string): string =>
    text || (key.default === "none" || type.choices?.includes("none") ? "none" : "");

  if (isList(value) && type.isMultiline) return Array.from(value, (each) => timeText(key, each)).join(" ");
  if (isList(value) && type.isList) {
    const takesPairs = type.assigns || namesColumns(key);
    return orNone(
      Array.from(value, item)
        .map((text) => (takesPairs ? text : writeText(text, text.includes(","))))
        .join(", "),
    );
  }
  if (isRecord(value) && (type.assigns || namesColumns(key))) {
    const part = (each: unknown): string => writePairPart(item(each));
    const right = (each: unknown): string =>
      type.assigns && isList(each) ? Array.from(each, part).join(" ") : part(each);
    return orNone(
      Object.entries(value)
        .map(([name, each]) => `${part(name)}=${right(each)}`)
        .join(", "),
    );
  }
  return item(value);
}

const namesColumns = ({ type }: Key): boolean => type.names === "stress" || type.names === "condition";

function itemText(key: Key, value: unknown): string {
  if (typeof value === "string" || Number.isFinite(value)) return String(value);
  const given = isList(value) ? "a list" : Object(value) === value ? "an object" : String(value);
  throw badOption(`${fieldName(key)}: Give text or a finite number in place of ${given}. ${key.help}`);
}

/** In a list of times an empty item would vanish, a word would be a header, and 1, -2 would be a range. */
function timeText(key: Key, value: unknown): string {
  const text = itemText(key, value).trim();
  if (/^[<>]?\.?\d[^\s,;]*$/.test(text)) return text;
  throw badOption(
    `${fieldName(key)}: ${cite(text)} is not one time of 0 or more. Write each like 26.4 or "75+", or give a table as text.`,
  );
}
