import { mayGroupThousands } from "../numbers";
import { damaged } from "./archive";
import { type Book, plainText } from "./book";
import { GENERAL, type NumberFormat, type FormatSection, sectionFor } from "./number-format";

/** A cell as the file stores it. */
export interface StoredCell {
  readonly type: string;
  readonly style: number;
  content: string;
  hasFormula: boolean;
}

const NO_VALUE = "#VALUE!";
const DAY_MILLISECONDS = 86_400_000;
/** The day numbers of 1 January 1970. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
/** A clock's format on a larger day number hides a date, and not 27 years of running. */
const LONGEST_CLOCK_DAYS = 10_000;

/** Spells a cell as a text file would, with all its digits. */
export function cellText(book: Book, { type, style, content, hasFormula }: StoredCell, decimal?: string): string {
  // An error, or a formula that was saved with no value, must not pass for the empty end of an interval.
  if (content === "") return type === "e" || (hasFormula && type !== "str") ? NO_VALUE : "";
  const format = book.formats[style] ?? GENERAL;
  switch (type) {
    case "s": {
      const string = book.strings[Number(content)] as string | undefined;
      if (string === undefined) throw damaged(book.archive.name, "the text of a cell is missing");
      return markedText(string, format);
    }
    case "b":
      return /1|true/i.test(content) ? "TRUE" : "FALSE";
    case "d":
      return isoText(book, content.trim(), format);
    case "n": {
      const value = content.trim() === "" ? NaN : Number(content);
      if (!Number.isFinite(value)) return plainText(content);
      const section = sectionFor(format, value);
      return section.before + numberText(book, value, section, decimal) + section.after;
    }
    default:
      return markedText(plainText(content), format);
  }
}

function markedText(text: string, format: NumberFormat): string {
  const section = format[format.length - 1];
  return section.kind === "text" && text !== "" ? section.before + text + section.after : text;
}

function numberText(book: Book, value: number, { kind }: FormatSection, decimal?: string): string {
  if (kind === "duration" || (kind === "clock" && value < LONGEST_CLOCK_DAYS)) return durationText(value);
  if (kind === "date" || kind === "clock") return dateText((value - unixEpoch(book)) * DAY_MILLISECONDS);
  // A fourth decimal shows that the point does not group thousands.
  const text = mayGroupThousands(String(Math.abs(value))) ? `${value}0` : String(value);
  return decimal === "comma" ? text.replace(".", ",") : text;
}

/** Strict workbooks store dates and times in ISO 8601. */
function isoText(book: Book, iso: string, format: NumberFormat): string {
  const isTime = /^T?\d\d:/.test(iso);
  const full = isTime ? `1970-01-01T${iso.replace("T", "")}` : iso;
  const milliseconds = Date.parse(/T[\d:.]+$/.test(full) ? `${full}Z` : full);
  if (Number.isNaN(milliseconds)) return plainText(iso);
  const days = milliseconds / DAY_MILLISECONDS + (isTime ? 0 : unixEpoch(book));
  const section = sectionFor(format, days);
  const kind = isTime ? "clock" : section.kind === "number" ? "date" : section.kind;
  return section.before + numberText(book, days, { ...section, kind }) + section.after;
}

function unixEpoch({ countsFrom1904 }: Book): number {
  return countsFrom1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900;
}

function dateText(milliseconds: number): string {
  const date = new Date(Math.round(milliseconds / 1000) * 1000);
  return Number.isNaN(date.getTime()) ? NO_VALUE : date.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
}

/** As h:mm:ss, to the millisecond. */
function durationText(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * DAY_MILLISECONDS);
  if (!Number.isSafeInteger(milliseconds)) return NO_VALUE;
  const belowHours = new Date(milliseconds % 3_600_000).toISOString().slice(13, 23).replace(".000", "");
  return `${days < 0 ? "-" : ""}${Math.floor(milliseconds / 3_600_000)}${belowHours}`;
}
