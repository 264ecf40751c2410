/** What commands a terminal, turns text around, or makes an SVG invalid. Tabs and line feeds do none of these. */
export const HARMFUL = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\p{Cs}\ufffe\uffff]/gu;

const REPLACEMENT = "\ufffd";

/** Text that may keep its lines and tabs. */
export function harmlessLines(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(HARMFUL, REPLACEMENT);
}

/** A file's text must not start a new line or cell, move a terminal's cursor, or turn the rest of a line around. */
export function harmless(text: string): string {
  return harmlessLines(text.replace(/[\t\n\r\u2028\u2029]+/g, " "));
}

/** A copy of plain data with every string harmless. Strings that differed still do, or two series would be drawn as one. */
export function harmlessData<Data>(data: Data): Data {
  const shownAs = new Map<string, string>();
  const taken = new Set<string>();
  const distinct = (text: string): string => {
    const cleaned = text.replace(HARMFUL, REPLACEMENT);
    if (!cleaned.includes(REPLACEMENT)) return text;
    const known = shownAs.get(text);
    if (known !== undefined) return known;
    let shown = cleaned;
    for (let number = 2; taken.has(shown); number++) shown = `${cleaned} (${number})`;
    shownAs.set(text, shown);
    taken.add(shown);
    return shown;
  };
  const copy = (value: unknown): unknown => {
    if (typeof value === "string") return distinct(value);
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)]));
  };
  return copy(data) as Data;
}
