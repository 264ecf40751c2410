import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readTable } from "../../src/data/table/read-table";
import { file } from "./table-helpers";

const STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";

const zip = (parts) => file(zipSync(Object.fromEntries(Object.entries(parts).map(([at, xml]) => [at, strToU8(xml)]))));

/** No cell has a reference. A string that starts with < is a cell's own XML. */
function cell(value) {
  if (value === null) return "<c/>";
  if (typeof value === "number") return `<c><v>${value}</v></c>`;
  return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheet(rows, merges = [], tail = "") {
  const data = rows.map((row) => (typeof row === "string" ? row : `<row>${row.map(cell).join("")}</row>`));
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`);
  return `<worksheet><sheetData>${data.join("")}</sheetData><mergeCells>${merged.join("")}</mergeCells>${tail}</worksheet>`;
}

function book(sheets, { properties = "", format = 0, strings = "", rules = "", rewrite = (xml) => xml } = {}) {
  const tabs = [sheets].flat().map((one) => (typeof one === "string" ? { xml: one } : one));
  const each = (write) => tabs.map((tab, at) => write(tab, at + 1)).join("");
  const link = (id, kind) => `<Relationship Id="${id}" Type="${STRICT}/${kind}" Target="/xl/${id}.xml"/>`;
  const isCustom = typeof format === "string";
  const code = isCustom ? format.replaceAll('"', "&quot;").replaceAll("<", "&lt;") : "";
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${each(({ state = "visible" }, id) => `<sheet name="S${id}" state="${state}" r:id="s${id}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("looks", "styles")}${link("words", "sharedStrings")}${each(({ kind = "worksheet" }, id) => link(`s${id}`, kind))}</Relationships>`,
    "xl/looks.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${isCustom ? 164 : format}"/></cellXfs><dxfs>${rules}</dxfs></styleSheet>`,
    "xl/words.xml": `<sst>${strings}</sst>`,
    ...Object.fromEntries(tabs.map(({ xml }, at) => [`xl/s${at + 1}.xml`, xml])),
  };
  return zip(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, rewrite(xml)])));
}

/** The header and the rows, with commas between the cells. */
async function read(source, options) {
  const table = await readTable(source, options);
  const lines = [table.header?.join()];
  table.forEachRow((cells) => lines.push(cells.join()));
  return lines;
}

async function shown(xml, options) {
  return (
    await readTable(
      book(
        sheet([
          ["time", "other"],
          [5, xml],
        ]),
        options,
      ),
    )
  ).sample[0][1];
}

describe("merged cells", () => {
  test.each([
    ["down", [["lower", "upper"], [1, 9], [2], [3, 77], [4]], ["B2:B4"], ["lower,upper", "1,9", "2,9", "3,9", "4,"]],
    ["across an interval", [["lower", "upper"], [1, 9], [2]], ["A3:B3"], ["lower,upper", "1,9", "2,2"]],
    [
      "tall rows",
      [["id", "time"], ["a", 5], [null, 5], ["b", 7], []],
      ["A2:A3", "B2:B3", "A4:A5", "B4:B5"],
      ["id,time", "a,5", "b,7"],
    ],
    [
      "a title and a remark",
      [["Pump trial"], ["id", "time"], ["a", 5], ["End of the report"]],
      ["A1:B1", "A4:B4"],
      ["id,time", "a,5"],
    ],
    [
      "a title with a word beside it",
      [
        ["Pump trial", null, "Draft"],
        ["id", "hours", "state"],
        ["a", 5, "F"],
      ],
      ["A1:B1"],
      ["id,hours,state", "a,5,F"],
    ],
    [
      "a heading over two",
      [
        ["id", "Hours"],
        [null, "from", "to"],
        ["a", 5, 6],
      ],
      ["A1:A2", "B1:C1"],
      ["id,from (Hours),to (Hours)", "a,5,6"],
    ],
    [
      "headings over like names",
      [
        ["Fitted", null, "Removed"],
        ["by", "km", "by", "km"],
        ["a", 5, "b", 6],
      ],
      ["A1:B1", "C1:D1"],
      ["Fitted by,Fitted (km),Removed by,Removed (km)", "a,5,b,6"],
    ],
    ["a unit under a name", [["Life", "Status"], ["[h]"], [5, "F"]], ["B1:B2"], ["Life (h),Status", "5,F"]],
    ["a tall header", [["Life", "Status"], [], [5, "F"]], ["A1:A2", "B1:B2"], ["Life,Status", "5,F"]],
  ])("%s", async (_, rows, merges, expected) => {
    expect(await read(book(sheet(rows, merges)))).toEqual(expected);
  });
});

test("merged rows of data are told of, and a tall header is not", async () => {
  const rows = [["lower", "upper"], [], [1, 9], [2]];
  const told = async (range) => (await readTable(book(sheet(rows, [range])))).explanation.join();
  expect(await told("B3:B4")).toMatch(/merged across rows/);
  expect(await told("B1:B2")).toBe("");
});

describe("sheets", () => {
  const [five, seven] = [5, 7].map((time) => sheet([["time"], [time]]));

  test("a chart sheet is passed over, and cannot be chosen", async () => {
    const source = book([{ kind: "chartsheet", xml: "<chartsheet/>" }, five]);
    expect(await read(source)).toEqual(["time", "5"]);
    await expect(read(source, { sheet: 1 })).rejects.toThrow(/“S1” has no cells. Choose “S2”/);
  });

  test.each(["hidden", "veryHidden"])("a %s sheet is read only if named or alone", async (state) => {
    const source = book([{ state, xml: seven }, five]);
    expect(await read(source)).toEqual(["time", "5"]);
    expect((await readTable(source)).explanation.join()).toMatch(/Hidden sheets are passed over.*“S1”/);
    expect(await read(source, { sheet: "S1" })).toEqual(["time", "7"]);
    expect(await read(book([{ state, xml: seven }, sheet([["Read me"]])]))).toEqual(["time", "7"]);
  });

  test("hidden rows are read, with a note", async () => {
    const table = await readTable(book(sheet([["time"], [5], `<row r="9" hidden="true">${cell(7)}</row>`])));
    expect(table.sample).toEqual([["5"], ["7"]]);
    expect(table.notes).toEqual([{ code: "hidden-rows", message: expect.stringContaining("line 9") }]);
  });

  test("a + that a rule may add gets a note", async () => {
    const xml = sheet([["time"], [5]], [], "<conditionalFormatting><cfRule/></conditionalFormatting>");
    const notes = async (code) =>
      (await readTable(book(xml, { rules: `<dxf><numFmt numFmtId="1" formatCode="${code}"/></dxf>` }))).notes;
    expect(await notes("0\\+")).toMatchObject([{ code: "conditional-marks" }]);
    expect(await notes("0.0")).toEqual([]);
  });

  test("tags may have a prefix, and a cell with no reference follows the last", async () => {
    const rewrite = (xml) => xml.replace(/<(\/?)/g, "<$1x:");
    const rows = [
      ["a", "b", "c"],
      ['<c r="B2"><v>5</v></c>', 6],
    ];
    expect(await read(book(sheet(rows), { rewrite }))).toEqual(["a,b,c", ",5,6"]);
  });

  test("letters and entities survive where a long sheet is cut into pieces", async () => {
    const rows = Array.from({ length: 5000 }, (_, at) => [at + 1, "€€€€ &amp; ü"]);
    expect(await read(book(sheet([["time", "site"], ...rows])))).toEqual([
      "time,site",
      ...rows.map(([time]) => `${time},€€€€ & ü`),
    ]);
  });
});

describe("cells", () => {
  test.each([
    ['0"+"', 900, "900+"],
    ["#,##0.0\\ \\+", 900.25, "900.25+"],
    ["General+", 900, "900+"],
    ['0" h+"', 900, "900+"],
    ['[>=1000]0"+";0', 1000, "1000+"],
    ['[>=1000]0"+";0', 999, "999"],
    ['">"0', 900, ">900"],
    ['0" S"', 900, "900 S"],
    ["0.00E+00", 900, "900"],
    ["+0;-0", 900, "900"],
    ["0_+", 900, "900"],
    ['[Red]0" days"', 900, "900"],
    ["0%", 0.25, "0.25"],
    [46, 14 + 1 / 6, "340:00:00"],
    [20, 0.5, "12:00:00"],
    ['[h]:mm"+"', 1.5, "36:00:00+"],
    ["[mm]:ss.0", 90.5 / 86400, "0:01:30.500"],
    ['d "days" hh:mm', 2.25, "54:00:00"],
    ["h:mm", 44256.5, "2021-03-01T12:00:00"],
    ["[$-409]d\\-mmm\\-yy;@", 44256, "2021-03-01"],
    ["dd/mm/yyyy hh:mm", 44256.25, "2021-03-01T06:00:00"],
    [31, 44256, "2021-03-01"],
  ])("the format %s shows %d as %s", async (format, value, expected) => {
    expect(await shown(`<c s="1"><v>${value}</v></c>`, { format })).toBe(expected);
  });

  // The two systems are 1462 days apart.
  test.each([
    ["true", 42794],
    ["1", 42794],
    ["false", 44256],
  ])("date1904=%s", async (flag, day) => {
    expect(await shown(`<c s="1"><v>${day}</v></c>`, { format: 14, properties: `date1904="${flag}"` })).toBe(
      "2021-03-01",
    );
  });

  const rich =
    '<r><t>Seal</t></r><r><rPr><b/></rPr><t xml:space="preserve"> </t></r><r><t>leak_x000D_</t></r><rPh><t>si:l</t></rPh>';
  test.each([
    ['<c t="s"><v>1</v></c>', "Seal leak"],
    [`<c t="inlineStr"><is>${rich}</is></c>`, "Seal leak"],
    ['<c t="inlineStr"><is><t><![CDATA[a<b]]></t></is></c>', "a<b"],
    ['<c t="b"><v>0</v></c>', "FALSE"],
    ['<c t="b"><v>1</v></c>', "TRUE"],
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
    ["<c><f>A2*2</f><v>10</v></c>", "10"],
    ['<c><f t="shared" si="0"/></c>', "#VALUE!"],
    ['<c t="str"><f>""</f><v></v></c>', ""],
    ['<c t="d"><v>2021-03-01T00:00:00</v></c>', "2021-03-01"],
    ['<c t="d"><v>12:30:00</v></c>', "12:30:00"],
    ['<c t="d" s="1"><v>1900-01-04T06:00:00Z</v></c>', "126:00:00"],
  ])("%s is %s", async (xml, expected) => {
    expect(await shown(xml, { format: 46, strings: `<si/><si>${rich}</si>` })).toBe(expected);
  });
});

test.each([
  [book(sheet([["time"], [5]]).slice(0, -30)), /damaged: its XML/],
  [file(book(sheet([[5]])).bytes.subarray(0, 200)), /damaged: it cannot be unpacked/],
  [book(sheet([[5, '<c t="s"><v>3</v></c>']])), /damaged: the text of a cell/],
  [zip({ "word/document.xml": "<document/>" }), /is a Word document/],
  [zip({ "content.xml": "<office/>" }), /is an OpenDocument file/],
  [zip({ "xl/workbook.bin": "" }), /is a binary .xlsb workbook/],
  [zip({ "pumps.csv": "5" }), /is a zip archive/],
])("only a damaged workbook is called damaged: %#", async (source, message) => {
  await expect(readTable(source)).rejects.toThrow(message);
});
