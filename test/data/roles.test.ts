import { describe, expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { optionsOf, read, spell } from "./reading-helpers";

describe("read with no question", () => {
  test.each([
    // Evidence for each role
    ["Frequency (Hz),Cycles¶15,50¶25,70", "50 70"],
    ["Freq_Hz,Weight (kg),Cycles¶15,3,50¶25,4,70", "50 70"],
    ["Hours,Frequency¶5,3¶7,1", "5x3 7"],
    ["Hours,Claim number,Status¶5,7001,F¶7,7040,S", "5 7+"],
    ["Side,km¶Left,5¶Right,7¶Left,9", "5 7 9"],
    ["Hours,E (GPa),Status¶5,210,1¶7,70,0", "5 7+"],
    ["Ship date,Return date,Warranty months¶2020-01-01,2020-01-06,48¶2020-01-01,2020-01-08,60", "5 7"],
    ["Rated life (h),Hours,Hold time (s)¶900,5,30¶900,7,60", "5 7"],
    ["Time,Survival¶5,0.9¶7,0.6", "5 7"],
    ["Entry,Hours¶1,50¶2,70¶3,60¶4,90", "50 70 60 90"],
    ["hours,event,trunctime¶5,1,0¶7,0,2", "5 2>7+"],
    ["Cycles,Runout¶5,no¶7,yes", "5 7+"],
    // Legends
    ["# status: 0 = failure; 1 = suspended¶Hours,Status¶5,0¶7,1", "5 7+"],
    ["Pump trial (1 means still running)¶Hours,Status¶5,0¶7,1", "5 7+"],
    ["# 1=censored 2=dead¶time,status¶5,2¶7,1", "5 7+"],
    ["Hours,Status¶5,0¶7,1¶¶Key: 0 = failed in service; 1 = not failed", "5 7+"],
    ["Hours,Status,Key¶5,0,0 = failed¶7,1,1 = running", "5 7+"],
    ["Hours,Status (S = seized; R = running)¶5,S¶7,R", "5 7+"],
    ["# 1 = failed, 0 = still running¶Hours,Status¶5,1¶7,0", "5 7+"],
    ["# guard: 0 = broken, 1 = intact¶Hours,Guard,Status¶5,0,1¶7,1,0", "5 7+"],
    ["# Rig 1: north hall¶Hours,Status¶5,1¶7,0", "5 7+"],
    // Other programs
    ["lower,upper,event¶5,5,L-censored¶5,7,interval¶9,9,R-censored", "0..5 5..7 9+"],
    ["time,time2,event¶0,5,1¶4,7,0", "5 4>7+"],
    ["time,time2,event¶3,NA,2¶5,5,1¶5,7,3¶9,NA,0", "0..3 5 5..7 9+"],
    ["time,time2¶NA,3¶5,5¶5,7¶9,NA", "0..3 5 5..7 9+"],
    ["duration,observed,entry¶5,1,0¶7,0,4", "5 4>7+"],
    ["x,c,n¶3,-1,2¶5,0,1¶7,1,4", "0..3x2 5 7+x4"],
    ["X,C,N¶3,−1,2¶5,0,1¶7,1,4", "0..3x2 5 7+x4"],
    ["x,c,tl¶5,0,0¶7,1,4", "5 4>7+"],
    ["xl,xr,c¶5,5,0¶5,7,2¶9,9,1", "5 5..7 9+"],
    // Innocent columns
    ["Plant,Hours¶a,5¶a,7¶a,8¶b,6¶b,9¶b,11", "5 7 8 6 9 11"],
    ["Specimen,Stress,Cycles¶1,300,5¶2,300,7¶1,200,50¶2,200,70", "5 7 50 70"],
    ["Failure No,Hours¶1,5¶2,7¶3,9", "5 7 9"],
    ["Serial,Cumulative hours¶a,5¶b,7¶c,9", "5 7 9"],
    ["Hours,Ambient (C),Operator¶5,21,AB¶7,,", "5 7"],
    ["# Table 1: censored life test¶Hours,Status¶5,1¶7,0", "5 7+"],
    ["Hours,Quantity (litres)¶5,20¶7,35", "5 7"],
    ["Months in service,Warranty (months)¶5,36¶7,36", "5 7"],
    ["Hours,Claim¶5,WC-1¶7+,", "5 7+"],
  ])("%s", async (text, expected) => {
    const reading = await read(text);
    expect(spell(reading)).toBe(expected);
    expect(spell(await read(text, optionsOf(reading.chosen)))).toBe(expected);
  });
});

const fleet = (hours) => Array.from({ length: 300 }, (_, unit) => `D${unit},${hours + unit}`).join("¶");
const claims = Array.from({ length: 150 }, (_, row) => `${row + 1},WC-${row}`).join("¶");

describe("a question offers the right answer", () => {
  test.each([
    ["Specimen,Frequency,Cycles¶a,15,50¶b,25,70", {}, "count", "50 70"],
    ["Belt age,Survival¶0.8,3¶0.9,2¶0.7,4", {}, "time", "3 2 4"],
    ["Warranty months,X7¶48,5¶60,7", {}, "time", "5 7"],
    ["Sold,Returned,Months¶2020-01-01,2020-01-06,48¶2020-01-01,2020-01-08,48", {}, "time", "5 7"],
    ["Hours,Kind¶5,left¶7,right", {}, "status", "0..5 7+"],
    ["Hours,Supplier¶5,F¶7,S", {}, "status", "5 7"],
    ["Cycles,Notes¶5,¶7,test stopped¶9,crack at weld", {}, "status", "5 7+ 9"],
    ["Cycles,Notes¶5,cracked¶7,¶9,leak", {}, "status", "5 7+ 9"],
    ["Cycles,Notes¶5,¶7,rig was needed", {}, "status", "5 7+"],
    ["Hours,Action¶5,Replaced - failed¶7,Replaced - PM", {}, "status", "5 7+"],
    ["Miles,Claim amount¶5,120¶7,0¶9,310", {}, "status", "5 7+ 9"],
    ["age,sex,x6,x7¶61,m,5,1.5¶55,f,7,2.5", {}, "time", "5 7"],
    ["Event,Hour meter¶1,5¶2,12¶3,14¶4,20", {}, "renewal", "5 7 2 6"],
    ["Cycles,Runout¶5,¶7,x", {}, "failure-codes", "5 7+"],
    ["Cycles,Mark¶5,¶7,*", {}, "status", "5 7+"],
    ["Miles,Claim No¶5,WC-1¶7,¶8,WC-2¶9,WC-3", {}, "status", "5 7+ 8 9"],
    ["Miles,Repair cost¶5,120.50¶7,", {}, "status", "5 7+"],
    ["Hours,Failure date¶5,2020-01-01¶7,", {}, "status", "5 7+"],
    ["# failures are coded 0¶Hours,Status¶5,0¶7,1", {}, "failure-codes", "5 7+"],
    ["# status: 1 = sent back, 0 = scrapped¶Hours,Status¶5,0¶7,1", {}, "failure-codes", "5 7+"],
    ["time,time2,event¶0,5,2¶4,7,1", {}, "failure-codes", "5 4>7+"],
    ["x,c¶5,2¶7,1", {}, "failure-codes", "5 7+"],
    ["hours,status¶3,-1¶5,0¶7,1", {}, "failure-codes", "0..3 5 7+"],
    ["Hours,Hours when bought¶5,0¶7,4", {}, "entry", "5 4>7"],
    ["Hours,Unwatched hours¶5,0¶7,4", { time: "Hours" }, "entry", "5 4>7"],
    ["Pump,Hours¶a,5¶a,12¶b,3¶b,7", {}, "log", "5 7 3 4"],
    ["Failure No,Cumulative hours¶1,5¶2,12¶3,14", {}, "renewal", "5 7 2"],
    ["Date,Odometer¶2021-03-01,14¶2020-08-01,12¶2020-01-01,5", {}, "renewal", "5 7 2"],
    ["Hours,Status,Mode¶5,F,Seal¶7,S,¶9,F,Shaft", { by: "Mode" }, "by", "5 7+ 9+"],
    ["Hours,Status,Part¶5,F,Seal¶7,S,Censored¶9,F,Shaft", { by: "Part" }, "by", "5 7+ 9"],
  ])("%s", async (text, options, key, right) => {
    const error = await read(text, options).catch((thrown) => thrown);
    expect(error).toMatchObject({ key });
    const answers = error.question.choices.map(({ keys }) =>
      read(text, { ...options, ...optionsOf(keys) }).then(spell, ({ message }) => message),
    );
    expect(await Promise.all(answers)).toContain(right);
  });

  test.each([
    ["a log", "unit,cycle¶1,1¶1,2¶2,1¶2,2¶2,3", { log: "unit" }],
    ["a log under any header", "Ref,Day¶a,1¶a,2¶a,3¶b,1¶b,2¶b,3¶c,1¶c,2¶c,3¶c,4", { log: "Ref" }],
    ["the log of a large fleet", `Serial,Hours¶${fleet(100)}¶${fleet(124)}`, { log: "Serial" }],
    ["calendar years", "Year A,Year B¶1955,1962¶1958,1980", { installed: "Year A", removed: "Year B" }],
    ["N as the life", "Amplitude,N¶300,31000¶250,52000", { time: "N" }],
    ["a gap far down", `Miles,Claim¶${claims}¶500,`, { status: "Claim", "failure-codes": ["(filled)"] }],
    [
      "a remark far down",
      `Miles,Text¶${claims}¶500,test stopped`,
      { status: "Text", "suspension-codes": ["test stopped"] },
    ],
    [
      "a legend at the foot of a long file",
      `Hours,Status¶${"5,0¶7,1¶".repeat(200)}# 0 = failed`,
      { status: "Status", "failure-codes": ["0"] },
    ],
  ])("%s", async (_, text, keys) => {
    const error = await read(text).catch((thrown) => thrown);
    expect(error.question.choices.map((choice) => choice.keys)).toContainEqual(keys);
  });
});

test.each([
  ["h,k¶3,L¶5,X¶7,R¶9,", { status: "k", leftCodes: ["L"], suspensionCodes: ["R"] }, "0..3 5 7+ 9"],
  ["h,status¶3,B¶5,F¶7,S", { leftCodes: ["b"] }, "0..3 5 7+"],
  ["h,k¶5,WC-1¶7,¶8,-¶9,void", { status: "k", failureCodes: ["(filled)"], suspensionCodes: ["void"] }, "5 7+ 8+ 9+"],
  ["entry,time¶2,5", { entry: "none" }, "5"],
  ["5¶12¶20+", { renewal: "single" }, "5 7 8+"],
  ["Hours,Status,Mode¶5,F,a¶7,S,b", { by: "Mode", failureMode: "none" }, "a: 5; b: 7+"],
  ["Hours,Status,Temp¶5,F,90¶7,S,20", { by: "Temp" }, "90: 5; 20: 7+"],
])("%s with %j", async (text, options, expected) => {
  expect(spell(await read(text, options))).toBe(expected);
});

test.each([
  ["h,status¶5,a¶7,b", { suspensionCodes: ["c"] }, /No row has “c”.*“suspension-codes”/],
  ["h,status¶5,a¶7,b", { suspensionCodes: ["a"], failureCodes: ["A"] }, /two lists/],
  ["h¶5¶7", { leftCodes: ["a"] }, /“left-codes” needs a status column/],
  ["x,c,tr¶5,0,9¶7,1,9", {}, /right truncation/],
])("%s with %j is refused", async (text, options, message) => {
  const error = await read(text, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DataError);
  expect(error.message).toMatch(message);
});

test.each([
  ["Cycles¶212¶388¶2000¶2000¶2000", {}, "failures-at-ceiling", true],
  ["Cycles¶212¶388¶2017¶2017¶2017", {}, "failures-at-ceiling", false],
  ["Cycles¶212¶2000¶2000¶2000¶2000+", {}, "failures-at-ceiling", false],
  ["Cycles,Count¶1000,8¶2000,5", {}, "failures-at-ceiling", false],
  ["Hours,Mode¶5,Seal¶7,Shaft", { by: "Mode" }, "groups-are-modes", true],
  ["Hours,Operating mode¶5,eco¶7,full", { by: "Operating mode" }, "groups-are-modes", false],
])("%s with %j: the note %s is %s", async (text, options, code, isGiven) => {
  expect((await read(text, options)).notes.some((note) => note.code === code)).toBe(isGiven);
});

test.each([
  ["Cycles N [-]", "cycles"],
  ["Life (–)", undefined],
  ["Life [1]", undefined],
])("the unit of %s", async (header, unit) => {
  expect((await read(`${header}¶5¶7`)).unit).toBe(unit);
});
