import { DATE_ORDERS, dateParser, isSerial, looksLikeDate } from "../layout/date-parser";

export type PeriodUnit = "day" | "week" | "month" | "quarter" | "year";

/** What the name of a row or a column says, before its neighbours are consulted. */
export type Label =
  | { readonly kind: "date"; readonly text: string }
  /** `place` counts from 1 within the year. */
  | { readonly kind: "calendar"; readonly unit: PeriodUnit; readonly place: number; readonly year?: number }
  /** Such as “3” or “Month 3”, which may be a period or an age. */
  | { readonly kind: "number"; readonly value: number; readonly unit?: PeriodUnit; readonly isAge: boolean };

/** In English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. Any start of three letters will do. */
const MONTH_NAMES = [
  "january januar janner janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz maerz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro",
].map((names) => names.split(" "));

const UNIT_WORDS: readonly (readonly [PeriodUnit, RegExp])[] = [
  ["month", /^(m|mo|mos|mths?|months?|monate?|mois|mes|mis|mob)$/],
  ["week", /^(w|wks?|weeks?|kw|cw|wochen?|semaines?|wis)$/],
  ["quarter", /^(q|qtrs?|quarters?|quartal|trimestre)$/],
  ["year", /^(y|yrs?|years?|jahre?|yis)$/],
  ["day", /^(d|days?|tage?)$/],
];
const AGE_WORD = /^(mis|mob|wis|yis|age|aged|service|after|lag|old)$/;
const FILLER =
  /^(return(s|ed)?|ret|fail(ures?|ed|s)|claim(s|ed)?|rmas?|sold|ship(ped)?|sale|units|qty|in|of|on|de|im|en|fy|cy|p|periods?|ending|retour(s|en)?|ausfalle|rucklaufer|st|nd|rd|th)$/;
const DATE_PREFIX = /^(return(s|ed)?|failures|claims|sold|shipped|w\/[ce]|week (of|ending))( in| on)?:? /i;
const LONGEST_LABEL = 60;

export const plainWords = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function readLabel(cell: string): Label | undefined {
  if (cell.length > LONGEST_LABEL || /[%+<>]|^[-−]/.test(cell)) return undefined;
  const text = cell.replace(DATE_PREFIX, "");
  const tokens: string[] = plainWords(cell).match(/\p{L}+|\d+/gu) ?? [];
  const digits = tokens.filter((token) => /^\d/.test(token));
  // “Sep 2024” would pass for 20 September 1924.
  if ((digits.length > 1 && looksLikeDate(text)) || isSerial(text) || /^(19|20)\d{6}$/.test(text)) {
    return DATE_ORDERS.some((order) => !Number.isNaN(dateParser(order)(text))) ? { kind: "date", text } : undefined;
  }
  let month: number | undefined;
  let unit: PeriodUnit | undefined;
  let isAge = false;
  for (const word of tokens.filter((token) => !/^\d/.test(token))) {
    const named = word.length < 3 ? -1 : MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(word)));
    const measure = UNIT_WORDS.find(([, pattern]) => pattern.test(word))?.[0];
    isAge ||= AGE_WORD.test(word);
    if (measure) unit = measure;
    else if (named >= 0 && month === undefined) month = named + 1;
    else if (!AGE_WORD.test(word) && !FILLER.test(word)) return undefined;
  }
  if (month !== undefined) {
    const year = digits.length === 1 ? yearOf(digits[0]) : undefined;
    return digits.length > 0 && year === undefined
      ? undefined
      : { kind: "calendar", unit: "month", place: month, year };
  }
  if (digits.length === 2) return placeInYear(digits, unit, tokens);
  if (digits.length !== 1) return undefined;
  const [number] = digits;
  if (/^(19|20)\d{4}$/.test(number)) return placeInYear([number.slice(0, 4), number.slice(4)], unit, tokens);
  if (isFullYear(number) || tokens.includes("fy")) {
    const year = yearOf(number);
    return year === undefined ? undefined : { kind: "calendar", unit: "year", place: 1, year };
  }
  return number.length > 3 ? undefined : { kind: "number", value: Number(number), unit, isAge };
}

const isFullYear = (digits: string): boolean => /^(19|20)\d\d$/.test(digits);

function yearOf(digits: string): number | undefined {
  if (digits.length === 2) return Number(digits) + (Number(digits) < 50 ? 2000 : 1900);
  return isFullYear(digits) ? Number(digits) : undefined;
}

const MOST_PLACES: Partial<Record<PeriodUnit, number>> = { month: 12, quarter: 4, week: 53 };

/** Such as 2024-02, 02/2024, 2/24, Q1 24, 1Q24 or 2024-W05. */
function placeInYear(
  [one, other]: readonly string[],
  named: PeriodUnit | undefined,
  tokens: string[],
): Label | undefined {
  const unit = named ?? "month";
  const isYearFirst =
    isFullYear(one) || (!isFullYear(other) && named !== undefined && one.length === 2 && /^(\d|fy)/.test(tokens[0]));
  const [year, place] = isYearFirst ? [yearOf(one), Number(other)] : [yearOf(other), Number(one)];
  if (year === undefined || place < 1 || place > (MOST_PLACES[unit] ?? 0)) return undefined;
  return { kind: "calendar", unit, place, year };
}

/** Reads a row or a column of labels. Only together do 2010/11 and 2011/12 show themselves as financial years. */
export function readLabels(cells: readonly string[]): (Label | undefined)[] {
  const years = cells.map((cell) => {
    const [, first, second] = /^\D*((?:19|20)\d\d)[-/–](?:19|20)?(\d\d)$/.exec(cell) ?? [];
    return (Number(first) + 1) % 100 === Number(second) ? Number(first) : undefined;
  });
  const isFinancial =
    new Set(years.filter(Boolean)).size > 1 && cells.every((cell, at) => years[at] ?? !readLabel(cell));
  return cells.map((cell, at) =>
    isFinancial && years[at] ? { kind: "calendar", unit: "year", place: 1, year: years[at] } : readLabel(cell),
  );
}
