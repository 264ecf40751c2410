import { closest, distance } from "fastest-levenshtein";
import type { Report, Token } from "./syntax";
import { shorten } from "../wording";

const LONGEST_SHOWN = 60;
const MOST_LISTED = 5;

/** The choice that was probably meant, if any is near enough. */
export function suggest(word: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0 || word.length > LONGEST_SHOWN) return undefined;
  const typed = word.toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  const nearest = closest(typed, lowered);
  const allowed = Math.min(typed.length - 1, Math.max(2, Math.floor(typed.length / 3)));
  return distance(typed, nearest) <= allowed ? choices[lowered.indexOf(nearest)] : undefined;
}

type Listing = (choices: readonly string[], word: string) => string;

const everyChoice: Listing = (choices) => choices.join(", ");

/** For names that users give, which may be of any number and length. */
export const nearestFew: Listing = (choices, word) => {
  const folded = (text: string) => text.slice(0, LONGEST_SHOWN).toLowerCase();
  const nearest = choices
    .map((choice) => ({ choice, gap: distance(folded(word), folded(choice)) }))
    .sort((one, other) => one.gap - other.gap)
    .slice(0, MOST_LISTED);
  const others = choices.length - nearest.length;
  return nearest.map(({ choice }) => shown(choice)).join(", ") + (others > 0 ? ` and ${others} more` : "");
};

/** Reports a name that is none of the choices, with the nearest one or else a list. */
export function reportUnknown(
  token: Token,
  noun: string,
  choices: readonly string[],
  report: Report,
  listing = everyChoice,
): void {
  const meant = suggest(token.text, choices);
  const advice = meant === undefined ? `Choose from ${listing(choices, token.text)}.` : `Did you mean ${cite(meant)}?`;
  report(token, `No ${noun} ${cite(token.text)}. ${advice}`, meant);
}

/** A value in a cell can be a long list, so more of it is shown than of a table's cell. */
const shown = (text: string): string => shorten(text, LONGEST_SHOWN);

/** Sets a user's text in a message. */
export function cite(text: string): string {
  return `“${shown(text)}”`;
}
