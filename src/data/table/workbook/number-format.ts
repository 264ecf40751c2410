// What a number format adds to a cell's meaning. The codes are in ECMA-376, part 1, sections 18.8.30 and 18.8.31.

/** One of the parts between a format's semicolons. */
export interface FormatSection {
  readonly kind: "number" | "date" | "duration" | "clock" | "text";
  /** Marks that may mean censoring. Other literals, such as a currency, are dropped. */
  readonly before: string;
  readonly after: string;
  readonly condition?: (value: number) => boolean;
}

export type NumberFormat = readonly FormatSection[];

const PLAIN: FormatSection = { kind: "number", before: "", after: "" };
export const GENERAL: NumberFormat = [PLAIN];

const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|am\/pm|a\/p|e[+-]|./gis;
const CODE = /^([0#?@ymdhs]|general|am\/pm|a\/p|e[+-]|\[(h+|m+|s+)\])$/i;
const CONDITION = /^\[([<>=]{1,2})\s*(-?[\d.]+)\]$/;
const MARK_AFTER = /[+*†]|\bS\b|\b(?:[Ss]usp|[Cc]ens|[Rr]un-?out)\w*/;
const LONGEST_CODE = 255;

export function builtInFormat(id: number): NumberFormat {
  const isIn = (...ranges: [number, number][]): boolean => ranges.some(([low, high]) => id >= low && id <= high);
  if (isIn([46, 46], [79, 79])) return [{ ...PLAIN, kind: "duration" }];
  if (isIn([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return [{ ...PLAIN, kind: "clock" }];
  return isIn([14, 22], [27, 36], [50, 58], [71, 81]) ? [{ ...PLAIN, kind: "date" }] : GENERAL;
}

export function parseFormat(code: string): NumberFormat {
  const sections: string[][] = [[]];
  for (const token of code.slice(0, LONGEST_CODE).match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  return sections.map(parseSection);
}

/** With no conditions, the sections are for positive numbers, negative numbers and zero. */
export function sectionFor(format: NumberFormat, value: number): FormatSection {
  const section = format[0].condition
    ? format.find(({ condition }) => condition?.(value) ?? true)
    : value === 0 && format[2]?.kind === format[0].kind
      ? format[2]
      : format[0];
  return section ?? PLAIN;
}

function parseSection(tokens: readonly string[]): FormatSection {
  const isCode = (token: string): boolean => CODE.test(token);
  const literal = (part: readonly string[]): string =>
    part.map((token) => (/^[_*[]/.test(token) ? "" : token.replace(/^\\|"/g, ""))).join("");
  const before = /[<>≤≥]=?/.exec(literal(tokens.slice(0, Math.max(0, tokens.findIndex(isCode)))))?.[0] ?? "";
  const after = MARK_AFTER.exec(literal(tokens.slice(tokens.findLastIndex(isCode) + 1)))?.[0] ?? "";
  return {
    kind: kindOf(tokens.filter(isCode).join("").toLowerCase()),
    before,
    after: after.replace(/^\w/, " $&"),
    condition: conditionIn(tokens),
  };
}

function kindOf(codes: string): FormatSection["kind"] {
  if (codes.includes("[")) return "duration";
  if (codes === "@") return "text";
  if (/general|^[0#?]/.test(codes)) return "number";
  // An m is a minute beside hours or seconds, and a month otherwise.
  if (/^d*h|^m*s/.test(codes) && !/y|[hms]d/.test(codes)) return "clock";
  return /[ymd]/.test(codes) ? "date" : "number";
}

function conditionIn(tokens: readonly string[]): FormatSection["condition"] {
  const found = tokens.map((token) => CONDITION.exec(token)).find((match) => match !== null);
  if (!found) return undefined;
  const [relation, bound] = [found[1], Number(found[2])];
  return (value) => relation.includes(value < bound ? "<" : value > bound ? ">" : "=");
}
