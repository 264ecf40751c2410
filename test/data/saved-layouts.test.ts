import { describe, expect, test } from "vitest";
import { readLifeData } from "../../src/data/read-life-data";
import { tally } from "./layout-helpers";
import { DATES, day, delimited, ENCODINGS, NUMBERS, workbook } from "./saving-helpers";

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
