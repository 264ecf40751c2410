const LONGEST_TEXT = 40;
const LONGEST_LIST = 6;

/** Makes a user's text fit on one line of a message. */
export function shorten(text: string): string {
  return (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text).replace(/\p{Cc}/gu, " ");
}

export function cite(text: string): string {
  return `“${shorten(text)}”`;
}

export function list(items: readonly string[], conjunction: "and" | "or"): string {
  // Loading the rules for lists takes longer than reading a small file.
  if (items.length <= 2) return items.join(` ${conjunction} `);
  const shown = items.length > LONGEST_LIST ? [...items.slice(0, LONGEST_LIST - 1), "others"] : items;
  return new Intl.ListFormat("en-GB", { type: conjunction === "and" ? "conjunction" : "disjunction" }).format(shown);
}
