import { glossary } from "./glossary";
import { escapeHtml, textElement } from "./markup";

const longestFirst = [...glossary.keys()].toSorted((one, other) => other.length - one.length);
const alternatives = longestFirst.map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");

/** A whole term: not the B1 of B1.5, nor a part of a file's name. */
const TERM = new RegExp(`(?<![\\p{L}\\p{N}_/.-])(${alternatives})(?![\\p{L}\\p{N}_/-]|\\.[\\p{L}\\p{N}])`, "u");

/** The text as markup, with a tooltip on the first use of each of the glossary's terms. */
export function withTerms(text: string, isFocusable = false): string {
  const pieces = text.split(TERM);
  const marked = pieces.map((piece, index) =>
    index % 2 === 1 && pieces.indexOf(piece) === index
      ? textElement("abbr", { title: glossary.get(piece), tabindex: isFocusable ? "0" : undefined }, piece)
      : escapeHtml(piece),
  );
  return marked.join("");
}
