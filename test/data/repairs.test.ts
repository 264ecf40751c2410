import { expect, test } from "vitest";
import { readLifeData, type ReadOptions } from "../../src/data/read-life-data";

const read = (rows: string, options: ReadOptions = { system: "pump" }) =>
  readLifeData({ name: "log.csv", bytes: new TextEncoder().encode(rows.replaceAll("|", "\n")) }, options);

async function historiesIn(rows: string, options?: ReadOptions): Promise<string[]> {
  const [{ histories = [] }] = (await read(rows, options)).groups;
  const ages = ({ repairs }) => repairs.flatMap(({ age, count }) => Array<number>(count).fill(age)).join(" ");
  return histories.map((history) => `${ages(history)} to ${history.end}`).sort();
}

test.each([
  ["a status", "pump,days,status|A,10,F|A,25,F|A,25,F|A,40,S|B,20,F|B,30,S|C,15,S"],
  ["any order and case", "pump,days,status|C,15,S|a,40,S|B,30,S|A,25,F|B,20,F|A,10,F|A,25,F"],
  ["semicolons and flags", "pump;days;failed|A;10,0;1|A;25,0;1|A;25,0;1|A;40,0;0|B;20,0;1|B;30,0;0|C;15,0;0"],
  ["marks", "pump,days|A,10|A,25|A,25|A,40+|B,20|B,30+|C,15+"],
  ["words", "pump,days,event|A,10,Repair|A,25,Repair|A,25,Repair|A,40,End|B,20,Repair|B,30,End|C,15,End"],
  ["counts", "pump,days,status,count|A,10,F,1|A,25,F,2|A,40,S,1|B,20,F,1|B,30,S,1|C,15,S,1"],
  ["counts of zero", "pump,days,repairs|A,10,1|A,25,2|A,40,0|B,20,1|B,30,0|C,15,0"],
  ["breakdowns", "pump,days,No. of breakdowns|A,10,1|A,25,2|A,40,0|B,20,1|B,30,0|C,15,0"],
  ["gaps", "pump,days between failures,status|A,10,F|A,15,F|A,0,F|A,15,S|B,20,F|B,10,S|C,15,S"],
  ["a column of ends", "pump,days,observed until|A,10,40|A,25,40|A,25,40|B,20,30|C,,15"],
  [
    "three dates",
    "pump,installed,repair date,last seen|A,2020-01-01,2020-01-11,2020-02-10|A,2020-01-01,2020-01-26,2020-02-10|A,2020-01-01,2020-01-26,2020-02-10|B,2020-03-01,2020-03-21,2020-03-31|C,2020-05-01,,2020-05-16",
  ],
  [
    "dated events",
    "pump,date,event|A,01/01/2020,installed|A,11/01/2020,repair|A,26/01/2020,repair|A,26/01/2020,repair|A,10/02/2020,end|B,01/03/2020,installed|B,21/03/2020,repair|B,31/03/2020,end|C,01/05/2020,installed|C,16/05/2020,end",
  ],
])("a history reads the same with %s", async (_, rows) => {
  expect(await historiesIn(rows)).toEqual([" to 15", "10 25 25 to 40", "20 to 30"]);
});

test("with dates alone, the first is age zero, and a note says so", async () => {
  const rows = "pump,date|A,2020-01-01|A,2020-01-11|A,2020-01-31";
  expect(await historiesIn(rows)).toEqual(["10 30 to 30"]);
  expect((await read(rows)).notes.map(({ code }) => code)).toEqual([
    "open-systems",
    "age-from-first-date",
    "failures-at-zero",
  ]);
});

test("single warns of a column that names several systems", async () => {
  const { notes } = await read("serial,days|A,10|A,60|B,20|B,30", { system: "single" });
  expect(notes.map(({ code }) => code)).toContain("possible-systems");
});

test.each([
  ["Ausfälle", true],
  ["Breakdowns", false],
  ["Site", false],
])("small whole numbers headed %s get a note that they were not read: %s", async (header, isNoted) => {
  const { notes } = await read(`pump,days,${header}|A,10,1|A,25,2|A,40,4|B,20,1|B,30,3`);
  expect(notes.some(({ code, message }) => code === "unused-columns" && message.includes(header))).toBe(isNoted);
});

test("a system that is named in two groups gets a note", async () => {
  const notesOf = async (rows: string, system = "pump") =>
    (await read(`pump,days,site|A,10,north|A,40+,north|${rows}`, { system, by: "site" })).notes.filter(
      ({ code }) => code === "system-in-several-groups",
    );
  expect(await notesOf("a,20,south|a,30+,south")).toMatchObject([{ message: expect.stringContaining("System “a”") }]);
  expect(await notesOf("B,20,south|B,30+,south")).toEqual([]);
  expect(await notesOf("A,20,south|A,30+,south", "single")).toEqual([]);
});

test("censor-at ends the watching of every system that has no earlier end", async () => {
  const rows = "pump,days,status|A,10,F|A,60,F|B,20,F|C,15,S";
  expect(await historiesIn(rows, { system: "pump", censorAt: 50 })).toEqual([" to 15", "10 to 50", "20 to 50"]);
});

test.each([
  ["pump,days,status|A,10,F|A,20,S|A,30,F", 4, "after watching ended"],
  ["pump,days,status|A,10,F|A,20,S|A,30,S", 4, "two ends"],
  ["pump,days,status|A,10,F|,20,F|A,30,S", 3, "name is missing"],
  ["pump,days,status|A,10,F|A,,F|A,30,S", 3, "is empty"],
  ["pump,installed,repair date|A,2020-02-01,2020-01-11", 2, "before it entered service"],
])("refuses %s by line", async (rows, line, words) => {
  await expect(read(rows)).rejects.toMatchObject({ line, message: expect.stringContaining(words) });
});

test.each(["serial,hours|A,10|A,25|A,40|B,20|B,30", "serial,date|A,2021-01-05|A,2021-03-09|B,2021-02-01"])(
  "%s is asked about, with system among the answers",
  async (rows) => {
    const error = await read(rows, {}).catch((thrown) => thrown);
    expect(error.question.choices.map(({ keys }) => keys)).toContainEqual({ system: "serial" });
  },
);
