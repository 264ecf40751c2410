import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { readLifeData } from "../../src/data/read-life-data";
import { checkCells } from "../../src/language/checker";
import { optionsOf, read, spell } from "./reading-helpers";

describe("layouts", () => {
  test.each([
    ["time,status¶5,1¶7,0", "5 7+"],
    ["T,E¶5,1.0¶7,0.0", "5 7+"],
    ["duration,event_observed¶5,True¶7,False", "5 7+"],
    ["Hours,Censored¶5,0¶7,1", "5 7+"],
    ["Hours,Failed¶5,T¶7,F", "5 7+"],
    ["Hours,Censored¶5,F¶7,T", "5 7+"],
    ["Horas,Fallo¶5,S¶7,N", "5 7+"],
    ["Hours,Status (1 = censored)¶5,0¶7,1", "5 7+"],
    ["Laufzeit;Zustand;Anzahl¶5;Ausfall;2¶7;läuft noch;3", "5x2 7+x3"],
    ["Durée;État¶5;Défaillance¶7;Censuré", "5 7+"],
    ["Failure time,Censored¶5,0¶7,1", "5 7+"],
    ["Hours,Type¶5,F¶7,S", "5 7+"],
    ["Hours,State,Status¶5,Ohio,F¶7,Iowa,S", "5 7+"],
    ["Year,Repair hours,Hours run,Status¶2019,2,5,F¶2020,3,7,S", "5 7+"],
    ["Operator,Hours,Status¶Max,5,F¶Ann,7,S¶Mean,6,", "5 7+"],
    ["time,status,n¶5,F,2¶,,0¶7,S,3000000", "5x2 7+x3000000"],
    ["time,status¶5,left censored¶7,F¶9,right censored", "0..5 7 9+"],
    ["time¶<5¶7¶>9", "0..5 7 9+"],
    ["Failed,Suspended¶5,7¶9,", "5 7+ 9"],
    ["Failure times,Right censored times¶5,7¶,8", "5 7+ 8+"],
    ["Hours,Failures,Suspensions¶5,2,0¶7,1,4", "5x2 7 7+x4"],
    ["Hours,Failed,Censored¶5,1,0¶7,0,1", "5 7+"],
    ["Start,End,Freq¶*,5,2¶5,9,1¶7,7,1¶9,*,3", "0..5x2 5..9 7 9+x3"],
    ["left,right¶NA,5¶-Inf,6¶7,Inf¶8,0¶9,", "0..5 0..6 7+ 8+ 9+"],
    ["Number in State,Last Inspected,State F or S,State End Time¶2,0,F,5¶1,5,F,9¶3,5,S,9", "0..5x2 5..9 9+x3"],
    ["entry,exit,event¶0,5,1¶4,7,0¶,9,1", "5 4>7+ 9"],
    ["tstart,tstop,status¶0,5,1¶4,7,0", "5 4>7+"],
    ["entry,left,right¶2,0,5¶0,5,9", "2>2..5 5..9"],
    ["Installed,Removed¶2020-02-28,2020-03-01", "2"],
    ["Start,End¶2020-02-28T06:00:00Z,2020-03-01 19:00+01:00", "2.5"],
    ["Installed,Removed¶2/28/2020 12:00 AM,3/1/2020 12:00 PM", "2.5"],
    ["Installed,Removed¶28/02/20,01/03/20", "2"],
    ["Einbau;Ausbau¶01.02.2020;01.03.2020", "29"],
    ['Installed,Removed¶28-Feb-20,01-Mar-20¶"February 28, 2020",2 März 2020', "2 3"],
    ["Install date,Failure date¶43889,43891.5¶20200228,20200301", "2.5 2"],
    ["Removed,Status,Installed¶2020-03-01,S,2020-02-28", "2+"],
    ["Installed,Failed on,Last seen¶2020-02-28,2020-03-01,¶2020-02-28,,2020-03-04", "2 5+"],
    ["Installed,Removed,Hours¶2020-02-28,2020-03-01,31", "31"],
  ])("%s", async (text, expected) => {
    const reading = await read(text);
    expect(spell(reading)).toBe(expected);
    expect(reading.explanation).not.toEqual([]);
    expect(spell(await read(text, optionsOf(reading.chosen)))).toBe(expected);
  });

  test.each([
    ["p,time,status¶A,30,F¶B,100,S¶A,75,F¶A,100,S", { renewal: "p" }, "30 45 25+ 100+"],
    ["p,time,status¶A,100,S¶A,75,F¶A,30,F", { renewal: "p" }, "30 45 25+"],
    ["p,time,status¶A,30,F¶A,75,F¶A,100,S¶B,20,F", { renewal: "p", censorAt: 50 }, "30 20+ 20 30+"],
    ["p,time¶North,5¶south,7¶north,9+¶,4", { by: "p" }, "North: 5 9+; south: 7; (blank): 4"],
    ["start,end¶0,5¶5,15¶0,15¶12,20", { censorAt: 10 }, "0..5 5+ 10+"],
    ["entry,time¶0,5¶4,15¶10,20", { censorAt: 10 }, "5 4>10+"],
  ])("%s with %j", async (text, options, expected) => {
    expect(spell(await read(text, options))).toBe(expected);
  });

  test("evidence far down the file counts", async () => {
    const dates = await read(`Installed,Removed¶${"01/02/2020,01/03/2020¶".repeat(500)}01/02/2020,01/13/2020`);
    expect([dates.chosen.dates, dates.unit, dates.groups[0].data.end[0]]).toEqual(["month-first", "days", 1]);
    await expect(read(`time,flag¶${"5,¶".repeat(500)}7,x`)).rejects.toMatchObject({ key: "status" });
  });

  test("the examples in the manual", async () => {
    const cellsOf = (page) =>
      [...readFileSync(page, "utf8").matchAll(/```bathtub\n([^`]*)```/g)].map(([, cell]) => cell);
    const cells = [
      ...cellsOf("docs/warranty.md").filter((cell) => cell.includes("values:")),
      ...cellsOf("docs/data.md"),
    ];
    const readings = checkCells(cells).map(({ blocks: [{ request }] }) =>
      readLifeData({ name: "a", text: request.values, inline: true }, request),
    );
    expect((await Promise.all(readings)).map(spell)).toEqual([
      "0..1x3 1..2x3 2..3x5 3+x89 0..1x2 1..2x4 2+x134 0..1x4 1+x146",
      "412 500+ 608 755.5 1000+ 1090",
      "412 608x2 1500+x40",
      "100x2 250x3 250+x5 400 400+x20",
      "412 500+ 608 1000+ 755.5",
      "0..100x3 100..200x7 250 400+x18",
      "0..100x2 100..200x5 300+x30",
      "0..100x3 100..200x8 200+x17",
      "100x2 100+x3 200x4 300x7 300+x34",
      "412 608 1000+",
      "41000 66500 23500+",
      "180 200+",
      "412 300>608 700>1000+",
      "30 45 25+ 62 38+",
      "north: 412 608; south: 150 290",
      "Old: 412 500+; New: 690 905 1200+",
    ]);
  });
});

test.each([
  ["time,count¶5,1¶NA,2¶,3", {}, "missing-times", 5],
  ["time,status,z¶5,F,1¶7,S,4", {}, "unused-columns", 0],
  ["time,status,plant¶5,F,a¶7,S,b¶9,F,a", {}, "possible-groups", 0],
  ["p,time¶A,5¶A,7", { renewal: "p" }, "open-positions", 0],
  ["start,end¶0,5¶0,15", { censorAt: 10 }, "intervals-across-stop", 1],
  ["entry,time¶0,5¶12,15", { censorAt: 10 }, "unseen-before-stop", 1],
])("a note on %s", async (text, options, code, excluded) => {
  const reading = await read(text, options);
  expect(reading.notes.map((note) => note.code)).toContain(code);
  expect(reading.excluded).toBe(excluded);
});

test.each([
  ["time,censor¶5,1¶7,0", "failure-codes", ["5+ 7", "5 7+", "5 7", "5 7"]],
  ["time,status¶5,1¶7,2", "failure-codes", ["5 7+", "5+ 7", "5 7", "5 7"]],
  ["time,status¶5,F¶7,¶9,S", "failure-codes", ["5 7 9+", "5 7+ 9+", "5 7 9"]],
  ["time,arrest¶5,1¶7,0", "status", ["5+ 7", "5 7+", "5 7", "5 7"]],
  ["time,mode¶5,wear¶7,", "status", ["5 7+", "5 7"]],
  ["time,status,weight¶5,F,3¶7,S,8", "count", ["5x3 7+x8", "5 7+"]],
  ["x,y¶5,6.5¶7.5,8", "time", ["5 7.5", "6.5 8", "x: 5 7.5; y: 6.5 8"]],
  ["start,stop,event¶0,5,1¶4,7,0", "start", ["0..5 7+", "5 4>7+", "5 3+"]],
  ["start,end¶43889,43891", "start", ["2", "43889..43891"]],
  ["start,time¶0,5¶4,7", "entry", ["5 4>7", "5 7"]],
  ["x,Failures,Suspensions¶50,3,4", "time", ["3 4+", "50x3 50+x4"]],
  ["Installed,Removed¶01/02/2020,01/03/2020", "dates", ["29", "1"]],
])("a question on %s", async (text, key, outcomes) => {
  const error = await read(text).catch((thrown) => thrown);
  expect(error).toMatchObject({ key, message: expect.stringContaining(`“${key}`) });
  const answers = error.question.choices.map(({ keys }) => read(text, optionsOf(keys)));
  expect((await Promise.all(answers)).map(spell)).toEqual(outcomes);
});

test.each([
  ["start,end¶0,10¶30,20", {}, /line 3: .*ends before it starts/],
  ["left,right,status¶5,,F", {}, /line 2: .*is open/],
  ["time,status¶5,interval", {}, /line 2: .*two ages/],
  ["entry,time¶0,5¶7,7", {}, /line 3: The entry age/],
  ["Entry (days),Time (h)¶1,50", {}, /different units/],
  ["Installed,Removed¶2020-01-01,2020-02-01¶2020-01-01,", {}, /line 3: .*“Last seen”/],
  ["Installed,Removed¶2020-01-01,2019-02-01", {}, /line 2: .*before the installation/],
  ["Installed,Removed¶2020-01-01,2021-02-29", {}, /“2021-02-29” .* not a date/],
  ["Installed,Removed¶13/01/2020,01/14/2021", {}, /not a date/],
  ["Installed,Removed¶120,480", {}, /not dates. If they are a meter/],
  ["Installed,Last seen¶2020-01-01,2021-02-01", {}, /which units failed/],
  ["Installed,Removed¶2020-01-01,2021-02-01", { unit: "h" }, /in days/],
  ["time,time2,event¶5,7,1", {}, /“time2”/],
  ["start,end,failures,suspensions¶0,5,3,4¶5,9,2,7", { count: "failures" }, /“suspensions”/],
  ["time,remark¶5,seal¶7,still running at the end", {}, /“remark” may tell/],
  ["Hours,Failure date¶5,2020-01-01¶7,", {}, /Only some units have a date/],
  ["Failure date,Status¶43831,F¶43900,S", {}, /No column seems to hold the times/],
  ["Unit,Failure time¶a,5¶b,", {}, /line 3: .*may not have failed/],
  ["Hours,Removal type¶5,Unscheduled¶7,Scheduled", {}, /“Removal type” may tell/],
  ["Hours,Status (censored)¶5,1¶7,0", {}, /failure-codes/],
  ["Hours,Censored (left)¶5,1¶7,0", {}, /failure-codes/],
  ["Hours,Status,No.¶5,F,1¶6,F,1¶7,S,30", {}, /number of units/],
  ["start,end,failed¶0,5,3¶5,9,2", {}, /number of units/],
  ["failures,suspensions,count¶5,7,2", {}, /One count/],
  ["p,time,status¶A,30,F¶A,,F¶A,100,S", { renewal: "p" }, /join two units/],
  ["p,time,status¶A,30,F¶A,45,F¶A,25,S", { renewal: "p" }, /do not rise/],
  ["p,time,count¶A,30,2", { renewal: "p" }, /one unit at a time/],
  [`p,time¶${Array.from({ length: 101 }, (_, row) => `g${row},5`).join("¶")}`, { by: "p" }, /more than 100 groups/],
])("refusal %#", async (text, options, message) => {
  const error = await read(text, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DataError);
  expect(error.message).toMatch(message);
});
