import { describe, expect, test } from "vitest";
import { readLifeData } from "../../src/data/read-life-data";
import { choicesOf, groupsOf, read, refusal, tally, unitsOf } from "./layout-helpers";

const codesOf = async (text, options = {}) => (await read(text, options)).notes.map(({ code }) => code);

describe("a log", () => {
  const rows = ["A,0,0", "B,100,0", "a,180,1", "B,290,0", "B,290,1", "C,100,0", "C,,0", "C,400,0"];
  const log = { log: "unit" };

  test.each([[rows], [rows.toReversed()]])("counts each unit's oldest row, in any order", async (lines) => {
    const reading = await read(["unit,hours,failed", ...lines].join("\n"), log);
    expect(tally(reading.groups[0])).toEqual({ 180: 1, 290: 1, "400+": 1 });
    expect(reading).toMatchObject({ excluded: 0, notes: [], chosen: log });
  });

  test("is not one with log: none", async () => {
    expect(await unitsOf("unit,hours\nA,1\nA,2\nB,2", { log: "none" })).toEqual({ 1: 1, 2: 2 });
  });

  test("may name its units anew in each group", async () => {
    const text = "site,unit,hours\nn,1,10\nn,1,20\ns,1,10\ns,1,35";
    expect(await groupsOf(text, { ...log, by: "site" })).toEqual({ n: { 20: 1 }, s: { 35: 1 } });
  });

  test("follows a unit that moves", async () => {
    const [text, keys] = ["site,unit,hours\nn,A,10\ns,A,20\nn,B,35", { ...log, by: "site" }];
    expect(await groupsOf(text, keys)).toEqual({ n: { 35: 1 }, s: { 20: 1 } });
    expect(await codesOf(text, keys)).toContain("log-changes-group");
  });

  test.each([
    "unit,date,status\nA,2021-03-11,F\nA,2021-03-01,S\nB,2021-03-05,S\nB,2021-03-25,S",
    "unit,installed,date,status\nA,2021-03-01,2021-03-04,S\nA,2021-03-01,2021-03-11,F\nB,2021-03-05,2021-03-25,S",
  ])("takes ages from dates", async (text) => {
    expect(await unitsOf(text, log)).toEqual({ 10: 1, "20+": 1 });
  });

  test("keeps the first entry age, and the last sight of a unit found failed", async () => {
    const text = "unit,entry,time,status\nA,5,10,S\nA,10,30,found failed";
    const [group] = (await read(text, log)).groups;
    expect([tally(group), [...group.data.entry]]).toEqual([{ "10..30": 1 }, [5]]);
  });

  test("tells of a failure that does not count", async () => {
    expect(await codesOf("unit,hours,status\nA,10,F\nA,30,S\nB,5,F", log)).toContain("log-earlier-failures");
  });

  test.each([
    ["unit,hours,status\nA,10,S\nA,,F", /line 3: The failure of “A” has no time/],
    ["unit,hours,status\nA,10,S\n,20,F", /line 3: The unit's name is missing/],
  ])("refuses %j", async (text, message) => {
    expect((await refusal(text, log)).message).toMatch(message);
  });
});

describe("units at risk", () => {
  const LOST = { 100: 2, "100+": 3, 200: 4, 300: 7, "300+": 34 };
  const CLOSED = { 250: 1, 500: 3, 750: 4, "750+": 32 };

  test.each([
    ["Hours,At risk,Failures\n100,50,2\n200,45,4\n300,41,7", LOST],
    ["Failures,Hours,At risk\n7,300,41\n2,100,50\n4,200,45", LOST],
    ["time,n.risk,n.event,survival,std.err\n100,50,2,0.96,0.03\n200,45,4,0.87,0.05\n300,41,7,0.73,0.07", LOST],
    ["Hours,At risk,Failed,Withdrawn\n100,50,2,3\n200,45,4,\n300,41,7,0", LOST],
    ["Month,Pumps at risk,Claims\n100,50,2\n200,45,4\n300,41,7", LOST],
    ["Hours,At risk,Cumulative failures\n100,50,2\n200,45,6\n300,41,13", LOST],
    ["Hours,Failures,Removed,Still running\n100,2,3,45\n200,4,0,41\n300,7,0,34", LOST],
    ["Hours,Failures,Survivors\n250,1,39\n500,3,36\n750,4,32", CLOSED],
    ["Hours,Failures,Survivors\n750,4,32\n500,3,36\n250,1,39", CLOSED],
    ["Hours,Survivors,Failures\n250,40,1\n500,39,3\n750,36,4", CLOSED],
    ["Age,Number entering,Deaths\n0-1,20,2\n1-2,18,5\n2+,13,13", { "0..1": 2, "1..2": 5, "2+": 13 }],
    ["From,To,At risk,Failed,Censored\n0,1,20,2,1\n1,2,17,5,0", { "0..1": 2, "1+": 1, "1..2": 5, "2+": 12 }],
  ])("are found in %j, and again from the keys chosen", async (text, units) => {
    const { groups, chosen } = await read(text);
    expect(tally(groups[0])).toEqual(units);
    expect(await unitsOf(text, chosen)).toEqual(units);
  });

  test.each([
    ["Months,Survivors\n0,30\n6,28\n12,21", { "0..6": 2, "6..12": 7, "12+": 21 }],
    ["Hours,Fleet,Failures\n250,40,1\n500,39,3\n750,36,4", CLOSED],
    ["Hours,At risk,Cracked\n250,40,1\n500,39,3\n750,36,4", CLOSED],
  ])("are read from %j when named", async (text, units) => {
    expect(await unitsOf(text, { layout: "at-risk" })).toEqual(units);
  });

  test("are counted within each group", async () => {
    const text = "Lot,Hours,At risk,Failures\na,1,5,1\nb,1,9,2\na,2,4,4";
    expect(await groupsOf(text, { by: "Lot" })).toEqual({ a: { 1: 1, 2: 4 }, b: { 1: 2, "1+": 7 } });
  });

  test("a falling count that does not balance is asked about, and each answer settles it", async () => {
    const text = "Hours,Failures,Survivors\n100,1,30\n200,2,25\n300,4,10";
    const [total, each] = await choicesOf(text);
    const failures = { 100: 1, 200: 2, 300: 4 };
    expect(await unitsOf(text, total)).toEqual({ ...failures, "100+": 3, "200+": 11, "300+": 10 });
    expect(await unitsOf(text, each)).toEqual({ ...failures, "100+": 30, "200+": 25, "300+": 10 });
  });

  test.each(["Remaining tread", "Operating pressure", "Exposed area"])("a falling %s is no count", async (header) => {
    const text = `Hours,Failed,${header}\n100,1,90\n200,0,80\n300,1,70`;
    expect(await unitsOf(text)).toEqual({ 100: 1, "200+": 1, 300: 1 });
  });

  test("suspensions that happen to fall are added up", async () => {
    const units = await unitsOf("Hours,Failures,Suspensions\n1,1,5\n2,2,3\n3,2,1");
    expect(units).toEqual({ 1: 1, "1+": 5, 2: 2, "2+": 3, 3: 2, "3+": 1 });
  });

  test.each([
    ["Hours,At risk,Failures\n100,50,2\n200,49,4", /line 3: .*49 units, but line 2 leaves 48/],
    ["Hours,At risk,Failures\n100,5,6", /line 2: 6 units fail or leave, but only 5/],
    ["Hours,At risk,Failures,Withdrawn\n100,50,2,1\n200,45,4,0", /line 3: .*45 units, but line 2 leaves 47/],
    ["Hours,At risk,Failures\n0-100,50,2\n50-200,45,4", /line 3: The interval overlaps/],
    ["Hours,Survivors\n100,50\n200,45", /line 2: .*row for age 0/],
  ])("refuses %j", async (text, message) => {
    expect((await refusal(text, { layout: "at-risk" })).message).toMatch(message);
  });
});

describe("ranges", () => {
  test.each([
    ["0-50", "50-100.5", ">400"],
    ["<50", "50 – 100,5", "400+"],
    ["0 to 50", "50 to 100.5", "over 400"],
    ["(0, 50]", "(50,100.5]", "(400, Inf)"],
    ["≤ 50 h", "50-100.5 h", "≥400 h"],
  ])("%s, %s and %s", async (first, second, third) => {
    expect(await unitsOf(`Hours;Count\n${first};3\n${second};8\n${third};17`)).toEqual({
      "0..50": 3,
      "50..100.5": 8,
      "400+": 17,
    });
    expect(await unitsOf(`Life\n"${first}"\n"${second}"\n"${third}"`)).toEqual({
      "0..50": 1,
      "50..100.5": 1,
      "400+": 1,
    });
  });

  test.each(["0 - 50\n50 - 100", "0-50 50-100", "0 to 50\n50 to 100"])("typed as %j", async (text) => {
    const { groups } = await readLifeData({ name: "values", text, inline: true });
    expect(tally(groups[0])).toEqual({ "0..50": 1, "50..100": 1 });
  });

  test("beside counts of failures and suspensions", async () => {
    const text = "Interval,Failures,Suspensions\n0-10,3,1\n10-20,4,9";
    expect(await unitsOf(text)).toEqual({ "0..10": 3, "10+": 1, "10..20": 4, "20+": 9 });
    expect(await codesOf(text)).toContain("suspensions-in-intervals");
  });

  test("a part number or an exponent is no range", async () => {
    expect(await unitsOf("Part,Hours\n12-345,5e-1\n12-346,7")).toEqual({ 0.5: 1, 7: 1 });
  });

  test.each([
    ["Hours\n0-100\n200-100", /line 3: .*ends before it starts/],
    ["Hours,Status\n0-100,F\n>100,F", /line 3: The status is a failure/],
    ["Hours;Count\n0-1.000;3\n1.000-2.000;4", /decimal/],
  ])("refuses %j", async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});

describe("a column for each group", () => {
  const layout = { layout: "columns" };

  test("is offered, and skips the row numbers", async () => {
    const text = "No,Old,New\n1,412,690\n2,500+,905\n3,,1800";
    expect(await choicesOf(text)).toContainEqual(layout);
    expect(await groupsOf(text, layout)).toEqual({ Old: { 412: 1, "500+": 1 }, New: { 690: 1, 905: 1, 1800: 1 } });
  });

  test("is asked about when one name alone could pass for the times", async () => {
    expect(await choicesOf("Supplier A,New\n412,690\n500,905\n608,")).toContainEqual(layout);
  });

  test("may be headed by stresses", async () => {
    const groups = await groupsOf("300 MPa,350 MPa\n900,400\n950,", layout);
    expect(groups).toEqual({ "300 MPa": { 900: 1, 950: 1 }, "350 MPa": { 400: 1 } });
  });

  test.each([
    ["Old,Status,New\n1,S,2", /could belong to any group/],
    ["Old (h),New (days)\n1,2", /different units/],
  ])("refuses %j", async (text, message) => {
    expect((await refusal(text, layout)).message).toMatch(message);
  });
});

describe("durations", () => {
  test.each([
    ["Run time\n12:30:00\n120:45\n0:00:36\n1 days 02:00:00+", "h", { 12.5: 1, 120.75: 1, 0.01: 1, "26+": 1 }],
    ["Time (hh:mm)\n1:30\n2:15", "h", { 1.5: 1, 2.25: 1 }],
    ["Time (mm:ss)\n1:30\n2:15", "min", { 1.5: 1, 2.25: 1 }],
  ])("%j", async (text, unit, units) => {
    const reading = await read(text);
    expect([reading.unit, tally(reading.groups[0])]).toEqual([unit, units]);
  });

  test("a time of day is not taken for an age", async () => {
    expect((await refusal("Date,Time\n2021-03-01,08:30\n2021-03-04,14:15")).message).toMatch(/times of day/);
  });

  test("under another unit are refused", async () => {
    expect((await refusal("Days\n1:30:00")).message).toMatch(/read in hours/);
  });
});

describe("at fitting and removal", () => {
  test.each([
    ["Fitted at km,Removed at km,Status\n21000,53000.3,F\n53000.3,59000.4,S", "km", { 32000.3: 1, "6000.1+": 1 }],
    ["Hours at install,Hours at removal,Current hours\n1900,2000,\n1950,,2050", "hours", { 100: 1, "100+": 1 }],
    ["Odometer on,Odometer off\n1000,51000\n51000,72000", undefined, { 50000: 1, 21000: 1 }],
    ["Installed,Failed,Status\n44256,44668,F\n44260,44700,S", "days", { 412: 1, "440+": 1 }],
    ["Year laid,Year failed,As of\n1955,1962,2020\n1961,,2020", "years", { 7: 1, "59+": 1 }],
    ["Installed,Failed on,Last seen\n44256,44668,\n44292,,45292", "days", { 412: 1, "1000+": 1 }],
    ["Installed,Removed,As of\n20210301,20210311,20210401\n20210302,,20210401", "days", { 10: 1, "30+": 1 }],
  ])("%j", async (text, unit, units) => {
    const reading = await read(text);
    expect([reading.unit, tally(reading.groups[0])]).toEqual([unit, units]);
    expect(await unitsOf(text, reading.chosen)).toEqual(units);
  });

  test("calendar years under Start and End are asked about", async () => {
    const text = "Start,End\n1955,1962\n1958,1969";
    const [years, ages] = await choicesOf(text);
    expect(await unitsOf(text, years)).toEqual({ 7: 1, 11: 1 });
    expect(await unitsOf(text, ages)).toEqual({ "1955..1962": 1, "1958..1969": 1 });
  });

  test.each([
    ["Fitted at km,Removed at km\n500,900\n900,100", /line 3: The removal/],
    ["Installed,Removed\n1955,1962\n1958,", /line 3: .*has no year/],
    ["Installed,Removed\n1955,1962\n195,1969", /line 3: .*is not a year/],
  ])("refuses %j", async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});

test("a suspension at its entry age is left out, and a failure there is refused", async () => {
  const reading = await read("Entry,Time,Status\n0,310,F\n520,520,S");
  expect(reading).toMatchObject({ excluded: 1, notes: [{ code: "suspensions-at-entry" }] });
  expect((await refusal("Entry,Time,Status\n0,310,F\n520,520,F")).line).toBe(3);
});
