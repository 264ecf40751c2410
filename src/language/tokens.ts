import type { Report, Token } from "./syntax";

/** A quote counts only where a value can start, so `5" pipe` is plain text. One left open runs to the line's end. */
const QUOTED = String.raw`(?<=^|[\s,;:=])"(?:[^"\\]|\\[^]?)*"?`;

export function slice(token: Token, from: number, to = token.text.length): Token {
  return { text: token.text.slice(from, to), line: token.line, start: token.start + from, end: token.start + to };
}

export function trim(token: Token): Token {
  const from = token.text.length - token.text.trimStart().length;
  return slice(token, from, from + token.text.trim().length);
}

/** A comment starts at a `#` that begins a word, so `run#3.csv` needs no quotes. */
export function withoutComment(line: string): string {
  if (!line.includes("#")) return line;
  for (const match of line.matchAll(new RegExp(String.raw`${QUOTED}|(?<!\S)#`, "g"))) {
    if (match[0] === "#") return line.slice(0, match.index);
  }
  return line;
}

/** Splits a list at the separators that are outside quotes, and drops the empty items. */
export function split(token: Token, separator: RegExp): Token[] {
  const items: Token[] = [];
  let from = 0;
  for (const match of token.text.matchAll(new RegExp(`${QUOTED}|${separator.source}`, "g"))) {
    if (match[0].startsWith('"')) continue;
    items.push(slice(token, from, match.index));
    from = match.index + match[0].length;
  }
  return [...items, slice(token, from)].map(trim).filter((item) => item.text !== "");
}

/** Splits at commas and spaces, but keeps `10 %` and `gamma = 2` whole. */
export function words(token: Token): Token[] {
  return split(token, /,|(?<![\s=])\s+(?![\s=%])/);
}

export function isQuoted(text: string): boolean {
  return /^"(?:[^"\\]|\\[^])*"$/.test(text);
}

/** The text that a token stands for. Backslashes are escapes only within quotes. */
export function unquote(token: Token, report: Report): string | undefined {
  if (!token.text.startsWith('"')) return token.text;
  if (!isQuoted(token.text)) {
    report(token, 'A quoted value must end with its closing quote. Write \\" for a quote within it.');
    return undefined;
  }
  try {
    // JSON forbids a typed tab or other control character, which is harmless here.
    return JSON.parse(token.text.replace(/(?<!\\)\p{Cc}/gu, unicodeEscape)) as string;
  } catch {
    reportBackslashes(token, report);
    return undefined;
  }
}

export function reportBackslashes(token: Token, report: Report): void {
  const message = "Within quotes a backslash starts an escape. Double each backslash, or leave out the quotes.";
  report(token, message, quote(token.text.slice(1, -1)));
}

/** Control characters are written by number, because `\n` and `\t` are refused in a path. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/gu, unicodeEscape)}"`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
