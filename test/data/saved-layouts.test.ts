import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readLifeData } from "../../src/data/read-life-data";
import { tally } from "./layout-helpers";

// A cell is text, a number, a Date, or a list of text and numbers that stand together.
const day = (text) => new Date(`${text}T00:00Z`);

const LAYOUTS = {
  "a log": {
    keys: { log: "Gerät", by: "Site" },
    rows: [
      ["Gerät", "Site", "Hours", "Status"],
      ["A", "Zürich", 410.5, "S"],
      ["B", "Genève", 2200, "S"],
      ["A", "Zürich", 1090.25, "F"],
    ],
    groups: [
      ["Zürich", { 1090.25: 1 }],
      ["Genève", { "2200+": 1 }],
    ],
  },
  "units at risk": {
    rows: [
      ["Durée", "At risk", "Failures"],
      [100.5, 2500, 2],
      [1200, 1450, 4],
    ],
    groups: [[undefined, { 100.5: 2, "100.5+": 1048, 1200: 4, "1200+": 1446 }]],
  },
  ranges: {
    rows: [
      ["Durée", "Count"],
      [[0, "–", 100.5], 3],
      [[100.5, " – ", 1200], 8],
      [[">", 1200], 17],
    ],
    groups: [[undefined, { "0..100.5": 3, "100.5..1200": 8, "1200+": 17 }]],
  },
  "a column for each group": {
    keys: { layout: "columns" },
    rows: [
      ["Zürich", "Genève"],
      [412.5, 1690],
      [[1500, "+"], 905.25],
      ["", 1800],
    ],
    groups: [
      ["Zürich", { 412.5: 1, "1500+": 1 }],
      ["Genève", { 1690: 1, 905.25: 1, 1800: 1 }],
    ],
  },
  "meter readings": {
    rows: [
      ["Pièce", "Fitted at km", "Removed at km", "Status"],
      ["a", 12000.5, 53000, "F"],
      ["b", 53000, 81000.25, "S"],
    ],
    groups: [[undefined, { 40999.5: 1, "28000.25+": 1 }]],
  },
  "two dates": {
    rows: [
      ["Pièce", "Installed", "Failed on", "Last seen"],
      ["a", day("2021-03-01"), day("2021-04-17"), ""],
      ["b", day("2021-12-19"), "", day("2022-01-02")],
    ],
    groups: [[undefined, { 47: 1, "14+": 1 }]],
  },
};

const NUMBERS = {
  plain: String,
  "decimal comma": (number) => String(number).replace(".", ","),
  ...Object.fromEntries(["en-US", "de-DE", "fr-FR", "de-CH"].map((place) => [place, (n) => n.toLocaleString(place)])),
};
const dayNumber = (date) => date / 86_400_000 + 25_569;
const local = (place, options) => (date) => date.toLocaleDateString(place, { timeZone: "UTC", ...options });
const DATES = {
  iso: (date) => date.toISOString().slice(0, 10),
  timestamp: (date) => date.toISOString(),
  "eight digits": (date) => date.toISOString().slice(0, 10).replaceAll("-", ""),
  "day number": dayNumber,
  american: local("en-US"),
  british: local("en-GB"),
  german: local("de-DE"),
  named: local("en-US", { dateStyle: "long" }),
};
const ENCODINGS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "utf-16": (text) => iconv.encode(`\uFEFF${text}`, "utf-16le"),
  "windows-1252": (text) => iconv.encode(text.replaceAll("\u202f", "\u00a0"), "windows-1252"),
};

function spell(cell, number, date) {
  if (Array.isArray(cell)) return cell.map((part) => spell(part, number, date)).join("");
  return String(cell instanceof Date ? date(cell) : typeof cell === "number" ? number(cell) : cell);
}

function delimited(rows, separator, number, date) {
  const quote = (text) => (text.includes(separator) ? `"${text}"` : text);
  return rows.map((row) => `${row.map((cell) => quote(spell(cell, number, date))).join(separator)}\n`).join("");
}

function workbook(rows) {
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (value, place) => {
    if (value instanceof Date) return `<c r="${place}" s="1"><v>${dayNumber(value)}</v></c>`;
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    const text = spell(value, String).replace(">", "&gt;");
    return text && `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, "ABCD"[column] + (at + 1))).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets><sheet name="Data" sheetId="1" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${relations}/styles" Target="styles.xml"/><Relationship Id="r1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

describe.each(Object.entries(LAYOUTS))("%s", (_, { rows, keys, groups }) => {
  const read = (bytes, answers = {}) =>
    readLifeData({ name: "saved", bytes }, { ...keys, ...answers }).then(
      (reading) => reading.groups.map((group) => [group.name, tally(group)]),
      (error) => error.message,
    );
  const hasDates = rows[1].some((cell) => cell instanceof Date);

  test.each(Object.entries(hasDates ? DATES : NUMBERS))("spelt as %s", async (name, spelling) => {
    for (const separator of [",", ";", "\t", "|"]) {
      // Between commas, 2.500 may well be a decimal, so the reader asks.
      const answers = name === "de-DE" && separator === "," ? { decimal: "comma" } : {};
      for (const [encoding, encode] of Object.entries(ENCODINGS)) {
        const text = delimited(rows, separator, spelling, spelling);
        expect(await read(encode(text), answers), `${encoding}:\n${text}`).toEqual(groups);
      }
    }
  });

  test("in a workbook", async () => {
    expect(await read(workbook(rows))).toEqual(groups);
  });
});
