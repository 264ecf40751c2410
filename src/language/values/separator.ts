import { unquote } from "../tokens";
import { readName } from "./names";
import type { ValueType } from "./value-type";

const NAMES = ["comma", "semicolon", "tab", "space", "pipe"];
const CHARACTERS: Readonly<Record<string, string>> = {
  ",": "comma",
  ";": "semicolon",
  "\t": "tab",
  "\\t": "tab",
  " ": "space",
  "|": "pipe",
};

/** Gives the name of a usual separator, however it was written, and any other as its character. */
export const separator: ValueType<string> = {
  placeholder: NAMES.join("|"),
  choices: NAMES,
  mayBeBlank: true,
  read(value, { literal, report }) {
    const text = literal ? value.text : unquote(value, report);
    if (text === undefined) return undefined;
    if (Object.hasOwn(CHARACTERS, text)) return CHARACTERS[text];
    return /^[^\p{L}\p{N}\p{Cc}".+-]$/u.test(text) ? text : readName(value, "separator", NAMES, report);
  },
};
