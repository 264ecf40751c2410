import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../../src/data/table/read-table";
import { file, times } from "./table-helpers";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cell(value, place) {
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  if (typeof value === "string") return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (value.formula) return `<c r="${place}"><f>${value.formula}</f><v/></c>`;
  return `<c r="${value.place ?? place}" ${value.error ? 't="e"' : 's="1"'}><v>${value.error ?? value.day}</v></c>`;
}

function workbook(sheets) {
  const each = (write) => Object.keys(sheets).map((name, at) => write(name, at + 1));
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, "ABC"[column] + (at + 1))).join("")}</row>`;
  const parts = [
    [
      "xl/workbook.xml",
      `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`).join("")}</sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships><Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/>${each((_, id) => `<Relationship Id="r${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`).join("")}</Relationships>`,
    ],
    ["xl/styles.xml", '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'],
    ...each((name, id) => [
      `xl/worksheets/sheet${id}.xml`,
      `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
    ]),
  ];
  return file(zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)]))));
}

test("numbers, dates and errors keep their meaning", async () => {
  const rows = [["Pumps"], [], ["time", "removed"], [1.234, { day: 44256 }], [412, { error: "#N/A" }]];
  const table = await readTable(workbook({ Notes: [["Read me"]], Data: rows }));
  expect(table.header).toEqual(["time", "removed"]);
  expect(times(table)).toEqual([1.234, 412]);
  expect(table.sample.map((row) => row[1])).toEqual(["2021-03-01", "#N/A"]);
  expect(table.chosen).toEqual({ sheet: "Data" });
});

test("a formula with no saved value is not an empty cell", async () => {
  const { sample } = await readTable(
    workbook({
      Data: [
        ["start", "end"],
        [5, { formula: "A2*2" }],
      ],
    }),
  );
  expect(sample).toEqual([["5", "#VALUE!"]]);
});

test("two sheets with data need asking", async () => {
  const source = workbook({ North: [[5]], South: [[7]] });
  const error = await readTable(source).catch((thrown) => thrown);
  expect(error.question.choices.map(({ keys }) => keys)).toEqual([{ sheet: "North" }, { sheet: "South" }]);
  for (const sheet of ["south", "2", 2]) expect(times(await readTable(source, { sheet }))).toEqual([7]);
  await expect(readTable(source, { sheet: "East" })).rejects.toThrow(/no sheet “East”/);
});

test("a workbook past a limit is refused", async () => {
  await expect(readTable(workbook({ Data: [[{ day: 1, place: "XFD1" }]] }))).rejects.toThrow(/1,000 columns/);
  const source = file(zipSync({ "xl/workbook.xml": new Uint8Array(10) }, { level: 0 }));
  // The unpacked size stands 24 bytes into an entry of the archive's directory.
  source.bytes.writeUInt32LE(600e6, source.bytes.indexOf("PK\x01\x02") + 24);
  await expect(readTable(source)).rejects.toThrow(/unpacks to more than 500 MB/);
});
