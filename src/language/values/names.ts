import { models, TYPED } from "../../engine/catalogue";
import { reportUnknown } from "../suggest";
import type { Report, Token } from "../syntax";
import { unquote, words } from "../tokens";
import type { ValueType } from "./value-type";

/** Reads one of the choices, in any letter case. */
export function readName(token: Token, noun: string, choices: readonly string[], report: Report): string | undefined {
  const text = unquote(token, report);
  if (text === undefined) return undefined;
  const name = choices.includes(text) ? text : choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  if (name === undefined) reportUnknown({ ...token, text }, noun, choices, report);
  return name;
}

/** A list of names from a catalogue, in which `all` stands for every one but those `besideAll`. */
export function namesFrom(
  noun: "model" | "method" | "plot",
  catalogue: readonly { readonly name: string }[],
  { allowNone = false, besideAll = [] as readonly string[] } = {},
): ValueType<string[]> {
  const names = catalogue.map(({ name }) => name);
  const choices = [...names, ...besideAll, "all", ...(allowNone ? ["none"] : [])];
  return {
    placeholder: `${noun.toUpperCase()},…`,
    names: noun,
    choices,
    isList: true,
    read(value, { report }) {
      const items = words(value);
      const chosen = items.flatMap((item) => readName(item, noun, choices, report) ?? []);
      if (chosen.length < items.length) return undefined;
      if (!chosen.includes("none")) return [...new Set(chosen.flatMap((name) => (name === "all" ? names : name)))];
      if (chosen.length > 1) report(value, `“none” stands alone. Remove it, or the other ${noun}s.`);
      return [];
    },
  };
}

export function oneOf(noun: string, choices: readonly string[]): ValueType<string> {
  return {
    placeholder: choices.join("|"),
    choices,
    read: (value, { report }) => readName(value, noun, choices, report),
  };
}

const modelNames = [...models.map(({ name }) => name), TYPED];

export const oneModel: ValueType<string> = {
  placeholder: "MODEL",
  names: "model",
  choices: modelNames,
  read(value, { report }) {
    if (words(value).length === 1) return readName(value, "model", modelNames, report);
    report(value, "Name one model, since each has its own parameters. Take the others separately.");
    return undefined;
  },
};
