// Small pieces of English that every folder needs.

const LONGEST_TEXT = 40;
const LONGEST_LIST = 6;

/** Makes a user's text fit on one line of a message. */
export function shorten(text: string, longest = LONGEST_TEXT): string {
  return (text.length > longest ? `${text.slice(0, longest)}…` : text).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
}

export function cite(text: string): string {
  return `“${shorten(text)}”`;
}

export function listed(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** For users' own names, of which there may be many. */
export function list(items: readonly string[], conjunction: "and" | "or"): string {
  return listed(items.length > LONGEST_LIST ? [...items.slice(0, LONGEST_LIST - 1), "others"] : items, conjunction);
}

/** With the thousands grouped. */
export const whole = (count: number): string => count.toLocaleString("en-US");

export const counted = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

export const withUnit = (text: string, unit: string | undefined): string => (unit ? `${text} ${unit}` : text);

/** JavaScript can throw any value. */
export const asError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(String(thrown)));
