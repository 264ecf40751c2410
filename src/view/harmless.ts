/** A file's text must not start a new line or cell, move a terminal's cursor, or turn the rest of a line around. */
export function harmless(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]+/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}
