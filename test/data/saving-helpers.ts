import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";

// A cell is text, a number, a Date, or a list of text and numbers that stand together.
export const day = (text) => new Date(`${text}T00:00Z`);

export const NUMBERS = {
  plain: String,
  "decimal comma": (number) => String(number).replace(".", ","),
  ...Object.fromEntries(["en-US", "de-DE", "fr-FR", "de-CH"].map((place) => [place, (n) => n.toLocaleString(place)])),
};
const dayNumber = (date) => date / 86_400_000 + 25_569;
const local = (place, options) => (date) => date.toLocaleDateString(place, { timeZone: "UTC", ...options });
export const DATES = {
  iso: (date) => date.toISOString().slice(0, 10),
  timestamp: (date) => date.toISOString(),
  "eight digits": (date) => date.toISOString().slice(0, 10).replaceAll("-", ""),
  "day number": dayNumber,
  american: local("en-US"),
  british: local("en-GB"),
  german: local("de-DE"),
  named: local("en-US", { dateStyle: "long" }),
};
export const ENCODINGS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "utf-16": (text) => iconv.encode(`\uFEFF${text}`, "utf-16le"),
  "windows-1252": (text) => iconv.encode(text.replaceAll("\u202f", "\u00a0"), "windows-1252"),
};

function spell(cell, number, date) {
  if (Array.isArray(cell)) return cell.map((part) => spell(part, number, date)).join("");
  return String(cell instanceof Date ? date(cell) : typeof cell === "number" ? number(cell) : cell);
}

export function delimited(rows, separator, number, date) {
  const quote = (text) => (text.includes(separator) ? `"${text}"` : text);
  return rows.map((row) => `${row.map((cell) => quote(spell(cell, number, date))).join(separator)}\n`).join("");
}

export function workbook(rows) {
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (value, place) => {
    if (value instanceof Date) return `<c r="${place}" s="1"><v>${dayNumber(value)}</v></c>`;
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    const text = spell(value, String).replace(">", "&gt;");
    return text && `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets><sheet name="Data" sheetId="1" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${relations}/styles" Target="styles.xml"/><Relationship Id="r1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
