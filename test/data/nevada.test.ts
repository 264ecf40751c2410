import { describe, expect, test } from "vitest";
import { choicesOf, read, refusal, unitsOf } from "./layout-helpers";

const NEVADA = { layout: "nevada" };
const SUMMER = "Month,Shipments,July,August,September\nJune,100,3,3,5\nJuly,140,-,2,4\nAugust,150,-,-,4\n";
const SUMMER_AGES = { "0..1": 9, "1..2": 7, "2..3": 5, "3+": 89, "2+": 134, "1+": 146 };
const SAME_MONTH =
  "Month,Sales,Nov-24,Dec-24,Jan-25\nNov-24,100,1,4,2\nDec-24,200,0,3,5\nJan-25,50,0,0,0\nFeb-25,70,,,\n";
const codesOf = async (text, options = {}) => (await read(text, options)).notes.map(({ code }) => code);

describe("the ages of a Nevada chart", () => {
  test("are whole periods when nothing comes back in the period of its sale", async () => {
    const reading = await read(SUMMER);
    expect(await unitsOf(SUMMER)).toEqual(SUMMER_AGES);
    expect([...reading.groups[0].lines]).toEqual([2, 2, 2, 2, 3, 3, 3, 4, 4]);
    expect(reading).toMatchObject({ chosen: NEVADA, unit: "months", notes: [] });
    expect(reading.explanation.join(" ")).toContain("the month after its sale is aged between 0 and 1");
    expect(reading.warrantyTable.comingPeriods.slice(0, 4)).toEqual(["Oct", "Nov", "Dec", "Jan"]);
  });

  test("run from the middle of the period when something does", async () => {
    const { warrantyTable } = await read(SAME_MONTH);
    const ages = { "0..0.5": 4, "0.5..1.5": 9, "1.5..2.5": 2, "2.5+": 93, "1.5+": 192, "0.5+": 50 };
    expect(await unitsOf(SAME_MONTH)).toEqual(ages);
    expect(warrantyTable.lots.map(({ age }) => age)).toEqual([2.5, 1.5, 0.5, -0.5]);
    expect(warrantyTable.lots[2].returns).toEqual([{ from: 0, to: 0.5, count: 0 }]);
    expect(warrantyTable.comingPeriods[0]).toBe("Feb 2025");
    expect(await unitsOf("Lot,Sold,MIS 0,MIS 1,MIS 2\nA,100,1,4,2\nB,200,3,5,\nC,50,0,,\n")).toEqual(ages);
  });

  test("come from the labels where a period is missing", async () => {
    const text = "Year,Shipped,Returned 2011,Returned 2013\n2010,100,3,5\n2012,50,,2\n";
    expect(await unitsOf(text)).toEqual({ "0..1": 5, "2..3": 5, "3+": 92, "1+": 48 });
    expect((await read(text)).notes).toEqual([{ code: "missing-periods", message: expect.stringContaining("2012") }]);
  });

  test("stop before the columns that are ready for periods to come", async () => {
    const text = "Month,Sold,May,Jun,Jul,Aug,Sep,Oct,Nov\nJun,100,,,3,3,5,,\nJul,140,,,,2,4,,\nAug,150,,,,,4,,\n";
    expect(await unitsOf(text)).toEqual(SUMMER_AGES);
    expect(await codesOf(text)).toEqual(["periods-to-come"]);
  });

  test("come with a note when zeros may stand for periods to come", async () => {
    expect(await codesOf("Month,Sold,Jul,Aug,Sep\nJun,100,3,4,0\nJul,140,0,2,0\n")).toEqual(["returns-stop"]);
  });

  test("go on past a year when months have no years", async () => {
    const text =
      "Month,Sold,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb\nJan,90,1,,,,,,,,,,,,2\nFeb,80,,,,,,,,,,,,,3\n";
    expect(await unitsOf(text)).toEqual({ "0..1": 1, "12..13": 2, "11..12": 3, "13+": 87, "12+": 77 });
  });

  test("are read under a heading of two rows, and past a cumulative column", async () => {
    const text = "Month,Sold,Returns,,,\n,,Jul,Aug,Sep,Cum. %\nJun,100,3,3,5,11\nJul,140,,2,4,4.3\nAug,150,,,4,2.7\n";
    expect(await unitsOf(text)).toEqual(SUMMER_AGES);
    expect((await read(text)).preview.roles).toEqual([...Array(5).fill("by-header"), "passed-over"]);
  });
});

describe("warranty", () => {
  test("turns later returns into survivors, and says so", async () => {
    expect(await unitsOf(SUMMER, { warranty: 2 })).toEqual({ "0..1": 9, "1..2": 7, "2+": 228, "1+": 146 });
    const { notes, warrantyTable } = await read(SUMMER, { warranty: 2 });
    expect(notes).toEqual([{ code: "returns-after-warranty", message: expect.stringMatching(/^5 units/) }]);
    expect(warrantyTable.lots[0]).toMatchObject({ age: 3, returns: [{ to: 1 }, { to: 2 }] });
  });

  test("cuts short the period in which it ends", async () => {
    const ages = { "0..0.5": 4, "0.5..1.5": 9, "1.5..2": 2, "2+": 93, "1.5+": 192, "0.5+": 50 };
    expect(await unitsOf(SAME_MONTH, { warranty: 2 })).toEqual(ages);
  });

  test("clips ordinary ages too", async () => {
    const text = "hours,status,entry\n5,F,0\n12,F,0\n13,F,0\n20,S,3\n30,F,15\n";
    expect(await unitsOf(text, { warranty: 12 })).toEqual({ 5: 1, 12: 1, "12+": 2 });
    expect((await read(text, { warranty: 12 })).excluded).toBe(1);
    expect(await codesOf("start,end\n0,5\n10,15\n15,20\n", { warranty: 12 })).toEqual([
      "returns-after-warranty",
      "intervals-across-warranty",
    ]);
  });
});

describe("a Nevada chart is refused at its line", () => {
  test.each([
    ["more returns than sales", SUMMER.replace("140", "5"), 3, /more returns \(6\) than sales \(5\)/],
    ["a return before its sale", SUMMER.replace("150,-", "150,1"), 4, /“August” came back in “July”, before/],
    ["a return before the first sale", "Month,Sold,May,Jun,Jul\nJun,90,1,2,3\nJul,80,,,2\n", 2, /before their sale/],
    ["a negative count", SUMMER.replace(",2,", ",-2,"), 3, /cannot be negative/],
    ["a fraction", SUMMER.replace(",2,", ",2.5,"), 3, /whole numbers/],
    ["a word for a count", SUMMER.replace(",2,", ",two,"), 3, /“two”/],
    ["returns that are not known", SUMMER.replace(",2,", ",n/a,"), 3, /Give its returns/],
    ["sales left empty", SUMMER.replace("140", ""), 3, /Fill in the number sold/],
    ["a period of sale twice", SUMMER.replace("August,150", "July,150"), 4, /“July” comes twice/],
    ["a period of return twice", SUMMER.replace("August,Sep", "July,Sep"), 1, /“July” comes twice/],
    ["a slip in a period of sale", SUMMER.replace("July,140", "Jully,140"), 3, /“Jully” is not a period/],
    ["a slip in a period of return", SUMMER.replace("September", "Setpember"), 1, /“Setpember” holds counts/],
    ["a slip in a year", SAME_MONTH.replace("Feb-25", "Feb-35"), 5, /Correct the label/],
    ["periods of two lengths", "Month,Sold,Q1 2024,Q2 2024\nJan 2024,90,1,2\nFeb 2024,80,1,2\n", 1, /same periods/],
    ["months out of order", "Month,Sold,Apr,Aug,Dec,Feb,Jan\nJan,90,1,2,1,1,0\nFeb,80,1,2,1,0,0\n", 1, /its year/],
    ["numbers that may be ages or periods", "Period,Sold,1,2,3\n1,90,1,2,1\n2,80,3,1,2\n", 1, /ages or periods/],
    ["numbered months beside named ones", "Month,Sold,1,2,3\nJan,90,1,2,1\nFeb,80,,1,2\nMar,70,,,2\n", 1, /ages or/],
    [
      "zeros for ages not reached",
      "Month,Sold,M1,M2,M3\nJan,90,5,4,6\nFeb,90,6,5,0\nMar,90,4,0,0\n",
      3,
      /not yet reached/,
    ],
    ["blanks that may be zeros or to come", "Month,Sold,Feb,Mar,Apr\nJan,90,,2,\nFeb,80,,1,\n", 1, /Write 0/],
    ["running totals", "Month,Sold,Feb,Mar,Apr,Total\nJan,90,1,3,4,4\nFeb,80,,2,5,5\n", 2, /are running totals/],
    ["running totals by its title", `Cumulative returns\n${SUMMER}`, 3, /are running totals/],
  ])("for %s", async (_, text, line, message) => {
    expect(await refusal(text, NEVADA)).toMatchObject({ line, message: expect.stringMatching(message) });
  });

  test.each([{ time: "July" }, { by: "Month" }, { censorAt: 2 }])("and for the key in %o", async (keys) => {
    expect((await refusal(SUMMER, { ...NEVADA, ...keys })).message).toContain("does not go with a Nevada chart");
  });
});

describe("the reader asks", () => {
  test("whether the day or the month comes first", async () => {
    const text =
      "Sold in,Units,01/07/2024,01/08/2024,01/09/2024\n01/06/2024,100,3,3,5\n01/07/2024,140,,2,4\n01/08/2024,150,,,4\n";
    expect(await choicesOf(text)).toEqual([{ dates: "day-first" }, { dates: "month-first" }]);
    expect((await read(text, { dates: "day-first" })).unit).toBe("months");
    expect((await read(text, { dates: "month-first" })).unit).toBe("days");
  });

  test("about counts that never fall", async () => {
    const text = "Month,Sold,M1,M2,M3,M4,M5\nJan,90,1,3,4,6,9\nFeb,90,2,3,5,5,\nMar,90,1,2,4,,\nApr,90,2,4,,,\n";
    expect(await choicesOf(text)).toEqual([NEVADA]);
    expect(await codesOf(text, NEVADA)).toEqual(["possible-running-totals"]);
  });
});

test.each([
  [
    "sales and failures by date",
    "Sold,Failed,Last seen\n2021-03-01,2021-04-17,\n2021-12-19,,2022-01-02\n2021-05-01,2021-06-17,\n",
  ],
  ["units at risk", "Month,Units at risk,Failures\n1,100,2\n2,90,3\n3,70,1\n"],
  ["a column for each year", "2019,2020,2021\n120,340,95\n410,220,\n515,,\n"],
  ["counts by age", "Month,Units,Status\n1,5,F\n2,3,F\n3,90,S\n"],
  ["measurements by week", "Unit,Size,Week 1,Week 2\nA,12,0.4,0.9\nB,14,0.3,0.8\n"],
])("%s are not taken for a Nevada chart", async (_, text) => {
  const outcome = await read(text).then(
    ({ explanation }) => explanation.join(" "),
    ({ message }) => message,
  );
  expect(outcome).not.toMatch(/Nevada|returns/);
  expect((await refusal(text, NEVADA)).message).toMatch(/Nevada|ages or periods|count/);
});
