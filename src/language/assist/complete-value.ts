import { methods } from "../../engine/catalogue";
import type { Key } from "../keys";
import type { FitRequest } from "../request";
import type { Token } from "../syntax";
import { slice, split, trim, unquote } from "../tokens";
import { chosenModels } from "../values/parameters";
import type { KeyValues } from "../values/value-type";
import { writeText } from "../write-block";
import { completeStress } from "./complete-stress";
import { type Cursor, touches } from "./cursor";
import { termsOf } from "./explain";
import type { Files, Suggestion } from "./suggestion";

interface ValuePlace {
  readonly key: Key;
  /** All that follows the colon. */
  readonly value: Token;
  readonly cursor: Cursor;
  /** What the block's other lines say. */
  readonly settings: KeyValues;
  /** Those of the first data block that a fit names. */
  readonly data?: KeyValues;
  readonly files: Files;
}

const TABLE_FILE = /\.(csv|tsv|txt|dat|xlsx)$/i;

export async function completeValue(place: ValuePlace): Promise<Suggestion[]> {
  const suggestions = await suggestionsFor(place);
  return suggestions.map((each) => (each.span.start === place.value.start ? { ...each, text: ` ${each.text}` } : each));
}

function suggestionsFor(place: ValuePlace): Suggestion[] | Promise<Suggestion[]> {
  const { key, value } = place;
  if (key.type.names === "file") return completePath(place);
  if (key.type.names === "column") return completeColumn(place);
  if (key.type.names === "stress" || key.type.names === "condition") return completePairs(place);
  if (key.type.names || key.type.choices) return completeWord(place);
  if (key.default === undefined || value.text.trim() !== "") return [];
  return [{ kind: "value", label: key.default, text: key.default, span: wholeValue(place), detail: "default" }];
}

/** The value as one piece, stretched to reach the cursor. */
function wholeValue({ value, cursor }: ValuePlace): Token {
  const { text, start, end } = trim(value);
  const from = text === "" ? cursor.character : Math.min(start, cursor.character);
  const to = text === "" ? cursor.character : Math.max(end, cursor.character);
  return slice(value, from - value.start, to - value.start);
}

function completeWord({ key, value, cursor, settings }: ValuePlace): Suggestion[] {
  const at = cursor.character - value.start;
  if (/=\s*[^\s,]*$/.test(value.text.slice(0, at).replace(/(=\s*\S+)\s+/g, "$1,"))) return [];
  const items = split(value, /[\s,=]/);
  const span = items.find((item) => touches(item, cursor)) ?? slice(value, at, at);
  const others = items.filter((item) => item !== span).map(({ text }) => text.toLowerCase());
  if (others.length > 0 && !key.type.isList) return [];
  const needsEquals = key.type.assigns && !/^\s*=/.test(value.text.slice(span.end - value.start));
  return termsOf(key, settings)
    .filter(
      ({ name }) => !others.includes(name.toLowerCase()) && (others.length === 0 || !["all", "none"].includes(name)),
    )
    .filter(({ name }) => key.type.names !== "method" || suitsModels(name, settings))
    .map(({ name, title, explanation }) => {
      return { kind: "value", label: name, text: needsEquals ? `${name}=` : name, span, detail: title, explanation };
    });
}

function suitsModels(methodName: string, settings: KeyValues): boolean {
  const only = methods.find(({ name }) => name === methodName)?.models;
  return !only || chosenModels(settings).some(({ name }) => only.includes(name));
}

/** A value is matched as it is being typed, which may be within quotes. */
function freeText(span: Token, text: string): Pick<Suggestion, "span" | "text" | "filter"> {
  return { span, text: writeText(text), filter: span.text.startsWith('"') ? `"${text}"` : text };
}

async function completeColumn(place: ValuePlace): Promise<Suggestion[]> {
  const span = wholeValue(place);
  return (await place.files.columns(place.settings)).map(({ name, examples }) => ({
    kind: "column",
    label: name,
    detail: examples.join(", "),
    ...freeText(span, name),
  }));
}

async function completePairs({ key, value, cursor, settings, data, files }: ValuePlace): Promise<Suggestion[]> {
  const { stress = [] } = settings as Partial<FitRequest>;
  const columns = data && data.draw === undefined ? await files.columns(data) : [];
  return completeStress(value, cursor, columns, key.type.names === "condition" ? stress : undefined);
}

async function completePath(place: ValuePlace): Promise<Suggestion[]> {
  const span = wholeValue(place);
  const typed = span.text.slice(0, place.cursor.character - span.start);
  const closed = typed.startsWith('"') ? typed.replace(/(?<=.)"?$/, '"') : typed;
  const folder = (unquote({ ...span, text: closed }, () => {}) ?? "").replace(/[^\\/]*$/, "");
  return (await place.files.list(folder))
    .filter(({ name, isFolder }) => !name.startsWith(".") && (isFolder || TABLE_FILE.test(name)))
    .map(({ name, isFolder }) => {
      const label = isFolder ? `${name}/` : name;
      return { kind: isFolder ? "folder" : "file", label, leadsOn: isFolder, ...freeText(span, folder + label) };
    });
}
