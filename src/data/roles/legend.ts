// What a header, a title or a comment says that the status codes mean.
import type { Columns } from "../layout/columns";
import { wordsOf } from "../layout/headers";
import { flagOf, type Meaning, meaningOf, normalizeCode } from "../layout/status-words";
import { speaksOfFailure, speaksOfSurvival } from "./cell-facts";

export interface Definition {
  /** Absent when the words are not understood. */
  readonly meaning?: Meaning;
  /** “Failures: 1” may as well be a count, so it is a reason to ask and not to obey. */
  readonly isLoose: boolean;
  readonly text: string;
}

const LONGEST_LINE = 400;
const CODE = String.raw`["'“]?(-?\d+|\p{L}+)["'”]?`;
const MEANS = String.raw`(?: ?(?:=>?|:|->|→|–) ?| - | (?:means|is|for|if|when|indicates|denotes|marks|stands for) )`;
/** The words end where the next definition starts, as in “0 = failed 1 = running”. */
const CODE_FIRST = new RegExp(
  String.raw`(?<![\p{L}\d.])(?=${CODE}${MEANS}(\p{L}[\p{L}' -]*?)(?= \S+${MEANS}| ?[^\p{L}' -]|$))`,
  "gu",
);
const CODE_LAST =
  /(\p{L}[\p{L} -]*?)(?: ?[=:(] ?| (?:(?:is|are) )?(?:coded|marked|recorded|shown)(?: as| with| by)? | (?:is|are) )(-?\d)(?![\d.,]?\d| ?[=:])/gu;
const CODE_BESIDE = /(?<![\p{L}\d.-])\(?(-?\d)\)?[ -](\p{L}[\p{L} -]*)/gu;

/** The definitions of the codes, by code. The header's own come first, and one that is firm wins over one that is loose. */
export function legendOf(columns: Columns, column: number): Map<string, Definition> {
  const legend = new Map<string, Definition>();
  const define = (code: string, definition: Definition): void => {
    const known = legend.get(normalizeCode(code));
    if (!known || (known.isLoose && !definition.isLoose)) legend.set(normalizeCode(code), definition);
    else if (!definition.isLoose && definition.meaning && known.meaning !== definition.meaning)
      legend.set(normalizeCode(code), { ...known, meaning: undefined });
  };
  for (const text of linesAbout(columns, column)) {
    const isHeader = text === columns.table.header?.[column];
    const definitions = (pattern: RegExp): RegExpExecArray[] => {
      const found = [...text.matchAll(pattern)].filter(([, , words]) => flagOf(words) === undefined);
      const numbered = found.filter(([, code]) => /\d/.test(code));
      return found.filter((match) => isHeader || numbered.length > 1 || !isCaption(match, columns.label(column)));
    };
    const pairs = definitions(CODE_FIRST);
    for (const [, code, words] of pairs) define(code, { meaning: meaningOfPhrase(words), isLoose: false, text });
    const loose = [
      ...[...text.matchAll(CODE_LAST)].map(([, words, code]) => [code, words]),
      ...definitions(CODE_BESIDE).map(([, code, words]) => [code, words]),
    ];
    for (const [code, words] of loose) {
      const meaning = meaningOfPhrase(words);
      if (meaning) define(code, { meaning, isLoose: true, text });
    }
  }
  return legend;
}

/** The 1 of “Table 1: censored lives” numbers the word before it, and is no code. */
function isCaption({ input, index }: RegExpExecArray, header: string): boolean {
  const word = /(\p{L}+)\.? #?$/u.exec(input.slice(0, index))?.[1].toLowerCase();
  if (word === undefined || /^\S+ ?=/.test(input.slice(index))) return false;
  return (
    !/^(status|state|codes?|flag|value|key|legend|note|where|and|an?)$/.test(word) && !wordsOf(header).includes(word)
  );
}

/** The header, and the comments and notes in the margin that are not about another column. */
function linesAbout(columns: Columns, column: number): string[] {
  const { header = [], comments, sample } = columns.table;
  const margin = sample.flatMap((row) => row.filter((cell, at) => at !== column && /^.{1,30}= ?\p{L}/u.test(cell)));
  const names = header.map(wordsOf);
  const isAboutAnother = (line: string): boolean => {
    const subject = ` ${wordsOf(/^[^=\d]*/.exec(line)?.[0] ?? "")} `;
    const isNamed = (name: string): boolean => name.length > 1 && subject.includes(` ${name} `);
    return !isNamed(names[column] ?? "") && names.some((name, at) => isNamed(name) && !columns.is(at, "time", "label"));
  };
  const lines = [...comments, ...new Set(margin)].map((line) => line.slice(0, LONGEST_LINE).replace(/\s+/g, " "));
  const isAboutLife = (line: string): boolean =>
    speaksOfFailure(line) || speaksOfSurvival(line) || /status|state|code|event|running|alive/i.test(line);
  const own = lines.filter((line) => isAboutLife(line) || wordsOf(line).split(" ").includes(names[column]));
  return [(header[column] ?? "").slice(0, LONGEST_LINE), ...own.filter((line) => !isAboutAnother(line))];
}

function meaningOfPhrase(phrase: string): Meaning | undefined {
  const words = wordsOf(phrase)
    .replace(/^(an?|the) /, "")
    .replace(/^(unit|item|part)s? (has |is |was )?/, "")
    .replace(/ (and|or|observed|occurred)$/, "");
  const exact = words.length > 1 ? meaningOf(words) : undefined;
  if (exact) return exact;
  if (/\b(left|interval)\b/.test(words)) return undefined;
  if (/\b(no|not|non|never|without)\b|\bun/.test(words))
    return /\b(no|not|non|never|without) (fail|br|crack)|\bun(fail|brok)/.test(words) ? "suspension" : undefined;
  // “Stopped” alone may be the unit or the test.
  const survives = speaksOfSurvival(words) && words !== "stopped";
  if (survives === speaksOfFailure(words)) return undefined;
  return survives ? "suspension" : /\b(before|prior)\b/.test(words) ? undefined : "failure";
}
