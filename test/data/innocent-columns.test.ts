import fc from "fast-check";
import { expect, test } from "vitest";
import { read, spell } from "./reading-helpers";

/** Each layout, with the keys that it needs. A ¶ ends a line. */
const LAYOUTS = {
  times: ["Hours¶310¶455¶520¶690¶740¶905"],
  "marked times": ["Cycles¶310¶455+¶520¶<690¶740¶905+"],
  "status and count": ["Hours,Status,Count¶310,F,2¶455,S,1¶520,F,1¶690,F,4¶740,S,9¶905,S,30"],
  flags: ["T,E¶310,1¶455,0¶520,1¶690,1¶740,0¶905,1"],
  tallies: ["Hours,Failures,Suspensions¶100,2,0¶200,3,5¶300,0,1¶400,4,7¶500,1,0¶600,2,20"],
  "two columns": ["Failure times,Suspension times¶310,500¶455,800¶520,1000¶690,¶740,¶905,"],
  intervals: ["Start,End,Count¶,100,3¶100,200,7¶250,250,1¶200,400,2¶400,800,5¶800,,18"],
  dates: [
    "Installed,Failed on,Last seen¶2021-03-01,2022-04-17,¶2021-03-19,2022-11-17,¶2021-04-06,,2024-01-01¶2021-05-02,2023-02-11,¶2021-06-20,,2024-01-01¶2021-07-07,2021-12-30,",
  ],
  "entry ages": ["Entry,Time,Status¶0,310,F¶100,455,F¶0,520,S¶200,690,F¶0,740,F¶300,905,S"],
  Surv: ["time,time2,event¶0,310,1¶100,455,1¶0,520,0¶200,690,1¶0,740,1¶300,905,0"],
  SurPyval: ["x,c,n¶90,-1,2¶140,0,1¶260,0,3¶330,1,2¶410,0,1¶500,1,4"],
  log: ["Unit,Hours,Failed¶A,100,0¶B,100,0¶C,100,0¶A,180,1¶B,290,1¶C,400,0", { log: "Unit" }],
  "at risk": ["Hours,At risk,Failures¶100,50,2¶200,45,4¶300,41,7¶400,30,9¶500,21,3¶600,15,5"],
  ranges: ["Hours,Count¶0-100,3¶100-200,8¶200-400,12¶400-600,5¶600-800,2¶>800,17"],
  durations: ["Run time¶12:30:00¶48:15:00¶75:00:00¶120:45:00¶201:06:00¶230:00:00"],
  "meter readings": [
    "On km,Off km,Status¶12000,53000,F¶53000,81000,F¶0,66500,F¶66500,90000,S¶30500,89500,F¶100,7000,S",
    { installed: "On km", removed: "Off km" },
  ],
  groups: ["Hours,Design¶310,old¶455,old¶520,old¶690,new¶740,new¶905,new", { by: "Design" }],
  renewal: ["Socket,Time,Status¶A,30,F¶A,75,F¶A,100,S¶B,12,F¶B,62,F¶B,100,S", { renewal: "Socket" }],
  "one meter": ["Meter hours¶640¶850¶1755¶2235¶2565¶3335", { renewal: "single" }],
};

const ROWS = 6;
const cellsOf = (cell) => fc.array(cell, { minLength: ROWS, maxLength: ROWS });
const among = (...cells) => cellsOf(fc.constantFrom(...cells));
const serials = (prefix) =>
  fc
    .uniqueArray(fc.integer({ min: 1000, max: 99_999 }), { minLength: ROWS, maxLength: ROWS })
    .map((numbers) => numbers.map((number) => `${prefix}${number}`));

const INNOCENT = {
  No: fc.constant(["1", "2", "3", "4", "5", "6"]),
  Serial: serials(""),
  Specimen: serials("K"),
  "Drawing number": serials(""),
  Operator: among("AB", "CD", "Ann", ""),
  Bay: among("north", "south"),
  Supplier: among("Acme", "Borg"),
  Batch: among("1", "2", "3"),
  Side: among("Left", "Right"),
  "Model year": among("2018", "2019", "2021"),
  "Frequency (Hz)": among("15", "25"),
  "Weight (kg)": among("3", "12", "40"),
  "Ambient (C)": among("21.5", "23", "19", ""),
  "Stress (MPa)": among("250", "300", "420"),
  "Thickness (mm)": among("4.1", "4.49", "5"),
  "Warranty months": among("48", "60"),
  "Rated life (h)": among("5000"),
  "Hold time (s)": among("30", "60"),
  Notes: among("as received", "new jig", "photo on file"),
};

test.each(Object.entries(LAYOUTS))("innocent columns, in any order, change nothing: %s", async (_, [text, keys]) => {
  const rows = text.split("¶").map((line) => line.split(","));
  const own = rows[0].map((_, column) => rows.map((cells) => cells[column]));
  const plain = await read(text, keys);
  const tables = fc
    .subarray(Object.keys(INNOCENT), { minLength: 1, maxLength: 6 })
    .chain((headers) => fc.tuple(...headers.map((header) => INNOCENT[header].map((cells) => [header, ...cells]))))
    .chain((added) => fc.shuffledSubarray([...own, ...added], { minLength: own.length + added.length }))
    .map((columns) => rows.map((_, row) => columns.map((cells) => cells[row]).join(",")).join("¶"));
  await fc.assert(
    fc.asyncProperty(tables, async (table) => {
      const reading = await read(table, keys);
      expect([spell(reading), reading.unit, reading.excluded]).toEqual([spell(plain), plain.unit, plain.excluded]);
    }),
    { seed: 11, numRuns: 60, endOnFailure: true },
  );
});
