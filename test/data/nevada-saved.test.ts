import { describe, expect, test } from "vitest";
import { readLifeData } from "../../src/data/read-life-data";
import { tally } from "./layout-helpers";
import { DATES, day, delimited, ENCODINGS, NUMBERS, workbook } from "./saving-helpers";

// Sales in periods 0, 1 and 3, none in 2, and more to come in 5. Returns are counted in periods 1 to 4.
const SALES = [
  { period: 0, sold: 1200, returns: [3, 7, 0, 5] },
  { period: 1, sold: 2500, returns: [4, 9, 2] },
  { period: 3, sold: 900, returns: [6] },
  { period: 5, sold: 1100, returns: [] },
];
// First period: 3 + 4 + 6. Second: 7 + 9. Third: 0 + 2. Survivors: 1200 − 15, 2500 − 15 and 900 − 6.
const AGES = { "0..1": 13, "1..2": 16, "2..3": 2, "3..4": 5, "4+": 1185, "3+": 2485, "1+": 894 };
const LOTS = [
  [1200, 4],
  [2500, 3],
  [900, 1],
  [1100, -1],
];

const monthStart = (period) => new Date(Date.UTC(2024, 10 + period, 1));
const monthEnd = (period) => new Date(Date.UTC(2024, 11 + period, 0));
const inWords = (place, options) => (period) =>
  monthStart(period).toLocaleDateString(place, { timeZone: "UTC", ...options });
const isoMonth = (period) => monthStart(period).toISOString().slice(0, 7);
const from = (labels) => (period) => labels.split(",")[period];

const LABELS = {
  "full names": [inWords("en-US", { month: "long" }), "months"],
  "short names": [inWords("en-US", { month: "short" }), "months"],
  "names and years": [inWords("en-US", { month: "long", year: "numeric" }), "months"],
  German: [inWords("de-DE", { month: "short", year: "2-digit" }), "months"],
  French: [inWords("fr-FR", { month: "short", year: "numeric" }), "months"],
  Spanish: [inWords("es-ES", { month: "long", year: "numeric" }), "months"],
  "Nov-24": [from("Nov-24,Dec-24,Jan-25,Feb-25,Mar-25,Apr-25"), "months"],
  "24-Nov": [from("24-Nov,24-Dec,25-Jan,25-Feb,25-Mar,25-Apr"), "months"],
  "a year on some": [from("Nov 2024,Dec,Jan 2025,Feb,Mar,Apr"), "months"],
  "2024-11": [isoMonth, "months"],
  "202411": [(period) => isoMonth(period).replace("-", ""), "months"],
  "2024M11": [(period) => isoMonth(period).replace("-", "M"), "months"],
  "11/2024": [inWords("en-US", { month: "numeric", year: "numeric" }), "months"],
  "11/24": [inWords("en-US", { month: "2-digit", year: "2-digit" }), "months"],
  quarters: [from("Q3 2024,Q4 2024,Q1 2025,Q2 2025,Q3 2025,Q4 2025"), "quarters"],
  "quarters after years": [from("2024-Q3,2024-Q4,2025-Q1,2025-Q2,2025-Q3,2025-Q4"), "quarters"],
  "3Q24": [from("3Q24,4Q24,1Q25,2Q25,3Q25,4Q25"), "quarters"],
  "quarters by date": [(period) => monthStart(2 + 3 * period), "quarters"],
  "weeks across a year of 53": [from("2020-W51,2020-W52,2020-W53,2021-W01,2021-W02,2021-W03"), "weeks"],
  "weeks without years": [from("KW 50,KW 51,KW 52,KW 1,KW 2,KW 3"), "weeks"],
  "weeks by date": [(period) => new Date(+day("2024-12-16") + period * 7 * 86_400_000), "weeks"],
  years: [(period) => String(2019 + period), "years"],
  "financial years": [(period) => `${2009 + period}/${10 + period}`, "years"],
  FY19: [(period) => `FY${19 + period}`, "years"],
  "numbered periods": [(period) => String(period + 1), undefined],
};

const byPeriod = (label, blank = "") => [
  ["Période", "Units sold", ...[1, 2, 3, 4].map(label)],
  ...SALES.map(({ period, sold, returns }) => [
    label(period),
    sold,
    ...[1, 2, 3, 4].map((column) => returns[column - period - 1] ?? blank),
  ]),
];
const byAge = (label, blank = "") => [
  ["Sold in", "Units", ...[1, 2, 3, 4].map(label)],
  ...SALES.map(({ period, sold, returns }) => [
    isoMonth(period),
    sold,
    ...[0, 1, 2, 3].map((at) => returns[at] ?? blank),
  ]),
];
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column] ?? ""));
const sum = (cells) => cells.reduce((total, cell) => total + (typeof cell === "number" ? cell : 0), 0);
const withTotals = ([header, ...rows], name) => [
  [...header, "Total", "% returned"],
  ...[...rows, [name, ...turned(rows).slice(1).map(sum)]].map((row) => [...row, sum(row.slice(2)), "1.2%"]),
];

const ARRANGEMENTS = {
  "as it is": (rows) => rows,
  "with the sales first": (rows) => rows.map(([period, sold, ...returns]) => [sold, period, ...returns]),
  "with the sales last": (rows) => rows.map(([period, sold, ...returns]) => [period, ...returns, sold]),
  "with totals": (rows) => withTotals(rows, "Grand Total"),
  "with totals that have no name": (rows) => withTotals(rows, ""),
  "with the newest sales first": ([header, ...rows]) => [header, ...rows.toReversed()],
  "with the last returns first": (rows) =>
    rows.map(([period, sold, ...returns]) => [period, sold, ...returns.toReversed()]),
  "beside a column of text": (rows) => rows.map((row, at) => [at ? "K200" : "Model", ...row]),
};
const titled = (rows) => [
  ["Warranty returns 2025"],
  ["Product:", "K200"],
  [""],
  ...rows,
  [""],
  ["Source: service desk"],
];

const csv = (rows, date = DATES.iso) => Buffer.from(delimited(rows, ",", String, date));
const read = (bytes, keys = {}) =>
  readLifeData({ name: "saved", bytes }, keys).then(
    ({ groups, warrantyTable, unit }) => ({
      ages: tally(groups[0]),
      lots: warrantyTable?.lots.map(({ sold, age }) => [sold, age]).sort((one, other) => other[1] - one[1]),
      unit,
    }),
    (error) => error.message,
  );
const expected = (unit) => ({ ages: AGES, lots: LOTS, unit });

describe("one Nevada chart reads the same, with no key,", () => {
  test.each(Object.entries(LABELS))("with periods as %s", async (_, [label, unit]) => {
    for (const [name, arrange] of Object.entries(ARRANGEMENTS)) {
      for (const blank of ["", "-", 0]) {
        const rows = arrange(byPeriod(label, blank));
        for (const table of [rows, turned(rows), titled(rows), titled(turned(rows))]) {
          expect(await read(csv(table)), `${name}:\n${csv(table).toString()}`).toEqual(expected(unit));
        }
      }
    }
  });

  test.each(["Month #", "M#", "MIS #", "# MIS", "Age #", "#"])("with ages as %s", async (pattern) => {
    for (const [name, arrange] of Object.entries(ARRANGEMENTS)) {
      for (const blank of ["", "–"]) {
        const rows = arrange(byAge((age) => pattern.replace("#", age), blank));
        for (const table of [rows, turned(rows), titled(rows)]) {
          expect(await read(csv(table)), `${name}:\n${csv(table).toString()}`).toEqual(expected("months"));
        }
      }
    }
  });

  test.each(Object.entries(DATES))("with dates spelt as %s", async (_, date) => {
    expect(await read(csv(byPeriod(monthEnd), date))).toEqual(expected("months"));
    expect(await read(csv(byPeriod(monthStart), date))).toEqual(expected("months"));
  });

  test.each(Object.entries(NUMBERS))("with numbers spelt as %s", async (_, number) => {
    for (const separator of [",", ";", "\t", "|"]) {
      for (const [encoding, encode] of Object.entries(ENCODINGS)) {
        const text = delimited(withTotals(byPeriod(LABELS.French[0]), "Total"), separator, number, String);
        expect(await read(encode(text)), `${encoding}:\n${text}`).toEqual(expected("months"));
      }
    }
  });

  test("in a workbook", async () => {
    for (const rows of [byPeriod(monthStart), byPeriod(isoMonth, "-"), byAge((age) => age)]) {
      for (const table of [rows, turned(rows), titled(withTotals(rows, "Total"))]) {
        expect(await read(workbook(table))).toEqual(expected("months"));
      }
    }
  });
});
