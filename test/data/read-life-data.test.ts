import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { censorAt } from "../../src/data/censor";
import { readLifeData } from "../../src/data/read-life-data";

const file = (content) => ({ name: "pumps.csv", bytes: Buffer.from(content) });
const inline = (text) => ({ name: "lab", text, inline: true });
const example = (name) => file(readFileSync(new URL(`../../examples/data/${name}.csv`, import.meta.url)));
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Such as "5 7+ 9x2": a failure, a suspension, and two failures. */
function spell({ groups: [{ data }] }) {
  const rows = [...data.start].map(
    (time, row) => `${time}${data.end[row] === time ? "" : "+"}${data.count[row] === 1 ? "" : `x${data.count[row]}`}`,
  );
  return rows.join(" ");
}

describe("layouts", () => {
  test.each([
    ["no header", "5\n7.5+\n9"],
    ["any header", "Level, in metres;\n5\n7.5+\n9\n"],
    ["a header of two words", "Hours run\n5\n\n7.5 +\n9\n"],
    ["one row", "5, 7.5+, 9\n"],
    ["time, status and count", "time,status,count\n5,F,1\n7.5,S,1\n8,F,0\n9,F,1\n"],
    ["another order, spaced and quoted", '"State", "Life (h)"\nfailed, 5\n"Still running", 7.5\nFAILED, 9e0\n'],
    ["a status and no header", "5,f\n7.5,s\n9,f"],
    ["tabs below a comment", "# bench 4\ntime\tstatus\n5\tF\n7.5\tS\n9\tF\n"],
    ["semicolons, a BOM and CRLF", "\uFEFFtime;status\r\n5;F\r\n;\r\n7.5;S\r\n9;F\r\n"],
    ["a serial number and remarks", 'Serial,Hours,State,Remark\n#1,5,F,"a,\nb"\n#2,7.5,S\n#3,9,F,5" pipe\n'],
    ["UTF-16", Buffer.from("\uFEFFtime\n5\n7.5+\n9", "utf16le")],
  ])("a file with %s", async (_, content) => {
    expect(spell(await readLifeData(file(content), {}))).toBe("5 7.5+ 9");
  });

  test.each([
    ["5 11 75+ 98", "5 11 75+ 98"],
    ["11, 5, 8,\n\n75+, 98", "11 5 8 75+ 98"],
    ["5 11\n75+ 98", "5 11 75+ 98"],
    ["time  status  count\n5     F       2\n75    S       3", "5x2 75+x3"],
    ["5 F\n75 S", "5 75+"],
  ])("the values %j", async (text, expected) => {
    expect(spell(await readLifeData(inline(text), {}))).toBe(expected);
  });

  test("rows far beyond those used to choose the columns", async () => {
    const rows = Array.from({ length: 5000 }, (_, row) => `${row + 1},F`).join("\n");
    const { groups } = await readLifeData(file(`time,status\n${rows}`), {});
    expect(sum(groups[0].data.end)).toBe((5000 * 5001) / 2);
    await expect(readLifeData(file(`time,status\n${rows}\n1,5,F`), {})).rejects.toMatchObject({ line: 5002 });
  });
});

describe("keys", () => {
  test("columns by header or number, with failure codes", async () => {
    const source = file("Load,X7,Outcome,N\n9,412,2.0,3\n6,500,1,1\n6,600,,1\n");
    const reading = await readLifeData(source, { time: "x7", status: "3", count: "n", failureCodes: ["2"] });
    expect(spell(reading)).toBe("412x3 500+ 600+");
    expect(reading.chosen).toEqual({ time: "X7", status: "Outcome", count: "N", "failure-codes": ["2"] });
  });

  test("the reading explains itself", async () => {
    expect(await readLifeData(file("Life (h),State\n5,F\n7,S\n"), {})).toMatchObject({
      explanation: ["State = F is a failure.", "The times are in “Life (h)”."],
      chosen: { time: "Life (h)", status: "State" },
      unit: "h",
      notes: [],
      preview: {
        header: ["Life (h)", "State"],
        rows: [
          ["5", "F"],
          ["7", "S"],
        ],
      },
    });
  });

  test("a column that may matter is left out only on request, and with a note", async () => {
    const { notes } = await readLifeData(file("time,dead\n5,1\n7,0\n"), { status: "none" });
    expect(notes).toMatchObject([{ code: "unused-columns", message: expect.stringContaining("“dead”") }]);
  });

  test("Aarset's test stopped at 26.4 has 19 failures among 50 units", async () => {
    const { data } = (await readLifeData(example("aarset"), { censorAt: 26.4 })).groups[0];
    expect([sum(data.count), data.end.filter(Number.isFinite).length, Math.max(...data.start)]).toEqual([50, 19, 26.4]);
  });

  test("censoring keeps a failure at the stopping time and drops later entries", () => {
    const columns = (rows) =>
      Object.fromEntries(Object.entries(rows).map(([key, values]) => [key, Float64Array.from(values)]));
    const data = columns({ start: [10, 12, 8, 30], end: [10, 12, 15, 30], count: [1, 2, 3, 4], entry: [0, 0, 0, 20] });
    expect(censorAt(data, 10)).toEqual(
      columns({ start: [10, 10, 8], end: [10, Infinity, Infinity], count: [1, 2, 3], entry: [0, 0, 0] }),
    );
  });

  test("units at time 0 are left out and counted", async () => {
    const reading = await readLifeData(file("time,status,count\n0,F,2\n0,S,1\n5,F,1\n"), {});
    expect(spell(reading)).toBe("5");
    expect(reading.excluded).toBe(3);
    expect(reading.notes[0].message).toContain("2 failures at time 0");
  });
});

describe("refusals", () => {
  test.each([
    [file(""), {}, /empty/, {}],
    [file("time\n"), {}, /no rows/, { line: 1 }],
    [file("time\n0\n"), {}, /no data/, {}],
    [file("time\r\n10\r\n\r\n-5\r\n"), {}, /^pumps.csv, line 4: .*negative/, { line: 4 }],
    [file("4O\n50\n"), {}, /“4O” is not a time/, { line: 1 }],
    [file("time;status\n412;F\n1.090;F\n"), {}, /thousands/, { line: 3 }],
    [file("time,status\n5,F\n7,maybe\n"), {}, /maybe/, { line: 3 }],
    [file("time,status\n5,F\n7,\n"), {}, /empty cell/, { line: 3 }],
    [file("time,status\n5+,F\n"), {}, /marks a suspension/, { line: 2 }],
    [file("time,status\n5,F\n"), { failureCodes: ["X"] }, /No row has “X”/, { key: "failure-codes" }],
    [file("time\n5\n"), { failureCodes: ["F"] }, /needs a status column/, { key: "failure-codes" }],
    [file("time,count\n5,1.5\n"), {}, /not a count/, { line: 2 }],
    [file("time\n5\n"), { time: "hours" }, /no column “hours”/, { key: "time" }],
    [file("a,b\n5,6\n"), { time: "a", count: "1" }, /named twice/, { key: "count" }],
    [file('time\n5\n"6\n7\n'), {}, /quote/, { line: 3 }],
    [file("PK\x03\x04"), {}, /workbook/, {}],
    [inline("5 11\n21 3l 46"), {}, /^lab, line 2: “3l”/, { line: 2 }],
    [inline("1,5 2,5"), {}, /decimal commas/, { line: 1 }],
    [inline("900 1 000"), {}, /thousands/, { line: 1 }],
    [inline("10 1\n20 0\n30 1"), {}, /list of times or a table/, { line: 1 }],
  ])("case %#", async (source, options, message, place) => {
    const error = await readLifeData(source, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DataError);
    expect(error.message).toMatch(message);
    expect(error).toMatchObject(place);
  });

  test("random text gives sound data or a DataError", async () => {
    const piece = fc.constantFrom(...'0125.,,;\t +-e"#\n\n\n\rFS', "time", "status", "count");
    const text = fc.string({ unit: piece, maxLength: 20, size: "max" });
    const source = fc.oneof(text.map(file), text.map(inline), fc.uint8Array().map(file));
    await fc.assert(
      fc.asyncProperty(source, async (source) => {
        const outcome = await readLifeData(source, {}).catch((thrown) => thrown);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(DataError);
        else {
          const { start, end } = outcome.groups[0].data;
          const isSound = (age, row) =>
            age >= 0 && age < Infinity && age <= end[row] && (age > 0 || (end[row] > 0 && end[row] < Infinity));
          expect(start.every(isSound)).toBe(true);
        }
      }),
      { seed: 5, numRuns: 4000 },
    );
  });
});
