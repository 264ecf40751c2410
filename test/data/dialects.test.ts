import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { readTable } from "../../src/data/table/read-table";
import { file, inline, times } from "./table-helpers";

const TIMES = [412, 755.5, 1090];

describe("the same times", () => {
  test.each([
    ["semicolons and decimal commas", "time;status\n412;F\n755,5;S\n1.090;F"],
    ["a declared separator", "sep=:\ntime:status\n412:F\n755.5:S\n1090:F"],
    ["quoted thousands", 'time,status\n412,F\n755.5,S\n"1,090",F'],
    ["apostrophes", "time\n412\n755.5\n1'090"],
    ["spaces in one column", "Hours run\n412\n755,5\n1 090"],
    ["one column of decimal commas", "Hours\n412,0\n755,5\n1090,0"],
    ["units", "time\n412 h\n755.5 hours\n1090h"],
    ["a dash among the units", "time,status\nh,-\n412,F\n755.5,S\n1090,F"],
    ["a code fence", "```csv\ntime,status\n412,F\n755.5,S\n1090,F\n```"],
    ["full-width digits", "４１２\n７５５．５\n1090"],
    ["a row of units", "time,status\n(h),\n412,F\n755.5,S\n1090,F"],
    ["a title with another separator", "Pumps; line 2\ntime,status\n412,1\n755.5,0\n1090,1"],
    ["properties", "2021 pump trial\nTested:,2021-03-01\nUnits,3\n\ntime,status\n412,1\n755.5,0\n1090,1"],
    ["footers", "time,status\n412,1\n755.5,0\n1090,1\nTotal,2\n\nEnd of report"],
    ["comments and the header again", "time,status\n412,1\n# moved, twice\n755.5,0\ntime,status\n1090,1"],
    ["a commented header", "# time,status\n412,1\n755.5,0\n1090,1"],
    [
      "aligned columns",
      "Bench 4 of 7\n\nLife (h)   State\n  412      Failed\n755.5      Still running\n 1090      Failed",
    ],
    ["single spaces and decimal commas", "time status\n412 F\n755,5 S\n1090 F"],
    ["a rule under the header", "time | status\n-----|-----\n412 | F\n755.5 | S\n1090 | F"],
    ["semicolons in remarks", "time,remark\n412,a;b\n755.5,c;d\n1090,e;f"],
    ["CR and an end-of-file mark", "time\r412\r755.5\r1090\r\x1a"],
    ["a list with decimal commas", "412; 755,5; 1090"],
    ["UTF-16 with no mark", iconv.encode("time\n412\n755.5\n1090", "utf-16be")],
    ["UTF-32", iconv.encode("\uFEFFtime\n412\n755.5\n1090", "utf-32le")],
    ["a code page", iconv.encode("Durée\n412\n755,5\n1\u00a0090", "windows-1252")],
  ])("with %s", async (_, content) => {
    expect(times(await readTable(file(content)))).toEqual(TIMES);
  });

  test.each(["412\n755,5\n1090", "412\tF\n755,5\tS\n1090\tF", "412 h, 755.5 h, 1090 h"])(
    "pasted as %j",
    async (text) => {
      expect(times(await readTable(inline(text)))).toEqual(TIMES);
    },
  );
});

describe("what cannot be told is asked, and each answer settles it", () => {
  test.each([
    ["time;status\n1.090;F\n1.210;F", "decimal", [1.09, 1090]],
    ['time,status\n"1,090",F\n412,F', "decimal", [1090, 1.09]],
    ["time\n1.090\n412\n608", "decimal", [1.09, 1090]],
    ["5,5\n7,25", "separator", [5, 5.5]],
    ["1 210\n1 480", "separator", [1, 1210]],
  ])("%j", async (text, key, firstTimes) => {
    const error = await readTable(file(text))
      .then(times)
      .catch((thrown) => thrown);
    expect(error.key).toBe(key);
    const answered = await Promise.all(error.question.choices.map(({ keys }) => readTable(file(text), keys)));
    expect(answered.map((table) => times(table)[0])).toEqual(firstTimes);
  });

  test("a plain 1.234 in a comma-separated file is a decimal", async () => {
    expect(times(await readTable(file("time,status\n1.234,F\n2.345,F")))).toEqual([1.234, 2.345]);
  });
});

describe("the whole file is evidence", () => {
  const rows = (row) => `time;status\n${`${row}\n`.repeat(1000)}`;

  test("a late cell settles the early ones", async () => {
    expect(times(await readTable(file(`${rows("1.090;F")}7,5;F`)))[0]).toBe(1090);
    expect(times(await readTable(file(`${rows("1.090;F")}7.5;F`)))[0]).toBe(1.09);
  });

  test.each([
    [`${rows("7,5;F")}7.5;F`, /decimal comma/, 1002],
    [`${rows("7;F")}1.090;F`, /thousands/, 1002],
    [`${rows("7 h;F")}7 d;F`, /same unit/, 1002],
    [`${rows("7;F")}7 d;F`, /same unit/, 1002],
    [`${rows("7;F")}7;5;F`, /more cells/, 1002],
    [`${rows("7;F")}Subtotal;7000\n8;F`, /more data follow/, 1002],
    ["time,status\n755,5,F\n412,5,F", /more cells/, 2],
    ['time,status,remark\n5,F,"\n6,F,x\n7,F,"\n8,F,y', /quote/, 2],
    ["start end count\n1 2 3\n4 5 6\n7 8", /fewer cells/, 4],
  ])("refusal %#", async (text, message, line) => {
    const error = await readTable(file(text))
      .then(times)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DataError);
    expect(error).toMatchObject({ message: expect.stringMatching(message), line });
  });
});

test.each([
  ["time,status\nunknown,F\n5,F", [NaN, 5]],
  ["4O\n50", [NaN, 50]],
  ["about 40\n50", [NaN, 50]],
  ["time\n5\n#N/A\n1.2k\nmaybe", [5, NaN, NaN, NaN]],
])("bad cells in %j are not passed off as titles or footers", async (text, expected) => {
  expect(times(await readTable(file(text)))).toEqual(expected);
});

test("rows that are left out are counted once", async () => {
  const table = await readTable(file("Pumps\nLine 2\nid,time\na,5\n# moved\nb,7\nMean,6"));
  expect([times(table, 1), times(table, 1)]).toEqual([
    [5, 7],
    [5, 7],
  ]);
  expect(table.explanation).toEqual([
    "2 rows above the table were left out, from line 1, “Pumps”.",
    "1 row of comment was left out: line 5, “# moved”.",
  ]);
  expect(table.notes).toMatchObject([{ code: "footer-left-out", message: expect.stringContaining("line 7") }]);
});

test("a sum with no label gets a note", async () => {
  expect((await readTable(file("time\n5\n7\n11\n20\n43"))).notes).toMatchObject([{ code: "possible-total" }]);
});

test("R's row names get a column of their own", async () => {
  const { header } = await readTable(file('"time" "status"\n"1" 5 1\n"2" 7 0\n"3" 9 1'));
  expect(header).toEqual(["", "time", "status"]);
});

test("a named encoding is used, and an unknown one refused", async () => {
  const source = file(iconv.encode("Время\n5", "cp866"));
  expect((await readTable(source, { encoding: "cp866" })).header).toEqual(["Время"]);
  await expect(readTable(source, { encoding: "runes" })).rejects.toMatchObject({ key: "encoding" });
  await expect(readTable(source, { encoding: "utf-8" })).rejects.toMatchObject({ key: "encoding", line: 1 });
});

test.each([
  [() => file("1\n".repeat(5_001_000)), /5,000,000 rows/],
  [() => file(`${"a,".repeat(1001)}\n${"1,".repeat(1001)}`), /1,000 columns/],
  [() => ({ name: "big.csv", bytes: new Uint8Array(500_000_001) }), /500 MB/],
  [() => file([0xd0, 0xcf, 0x11, 0xe0, 0]), /old \.xls/],
])("limit %#", async (source, message) => {
  await expect(readTable(source())).rejects.toThrow(message);
});
