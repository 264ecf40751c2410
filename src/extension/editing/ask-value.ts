import type { Key } from "../../language/keys";
import { askToType } from "../questions";

const QUESTIONS: Readonly<Record<string, string | undefined>> = {
  at: "Reliability at what age?",
  forecast: "Forecast over how much more time?",
  warranty: "At what age does the warranty end?",
  "cost-ratio": "A failure costs how many times a planned replacement?",
};

/** Results group their thousands, but in a key a comma parts two numbers. */
const GROUPED_THOUSANDS = /(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/;
const TWO_MEANINGS = "Write thousands with no comma, as in 3100. Between two numbers, put a space after the comma.";

/** Asks for a key's value, and takes none for which `faultOf` has a message. Undefined after Escape. */
export function askValue(key: Key, faultOf: (value: string) => string | undefined): Promise<string | undefined> {
  return askToType({
    title: QUESTIONS[key.name] ?? key.name,
    prompt: `${key.help} It is written in the notebook as “${key.name}”.`,
    placeHolder: key.type.placeholder,
    validateInput: (typed) => (GROUPED_THOUSANDS.test(typed) ? TWO_MEANINGS : faultOf(typed.trim())),
  });
}
