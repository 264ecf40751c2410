import { closest, distance } from "fastest-levenshtein";
import type { Report, Token } from "./syntax";

const LONGEST_SHOWN = 60;

/** The choice that was probably meant, if any is near enough. */
export function suggest(word: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0 || word.length > LONGEST_SHOWN) return undefined;
  const typed = word.toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  const nearest = closest(typed, lowered);
  const allowed = Math.min(typed.length - 1, Math.max(2, Math.floor(typed.length / 3)));
  return distance(typed, nearest) <= allowed ? choices[lowered.indexOf(nearest)] : undefined;
}

/** Reports a name that is none of the choices, with the nearest one or else all of them. */
export function reportUnknown(token: Token, noun: string, choices: readonly string[], report: Report): void {
  const meant = suggest(token.text, choices);
  const advice = meant === undefined ? `Choose from ${choices.join(", ")}.` : `Did you mean ${cite(meant)}?`;
  report(token, `No ${noun} ${cite(token.text)}. ${advice}`, meant);
}

/** Sets a user's text in a message. */
export function cite(text: string): string {
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return `“${shown.replace(/\p{Cc}/gu, " ")}”`;
}
