import { expect, test } from "vitest";
import { optionsOf, read, spell } from "./reading-helpers";

const CHART = "Month,Sales,2024-02,2024-03,2024-04¶2024-01,100,1,2,1¶2024-02,120,,1,3¶2024-03,90,,,2";

test.each([
  ["a unit", "Unit,Hours,Status¶Pump 1,100,S¶Pump  1,200,F¶Pump 2,300,S", { log: "Unit" }, "200 300+"],
  ["a position", "Unit,Hours,Status¶Pump 1,100,F¶Pump  1,250,F¶Pump 1,300,S", { renewal: "Unit" }, "100 150 50+"],
  ["a group at risk", "Site,Time,At risk,Failures¶a b,10,10,1¶a  b,20,9,2", { by: "Site" }, "a b: 10 20x2 20+x7"],
])("a second space in the name of %s does not make another", async (_, text, keys, expected) => {
  expect(spell(await read(text, keys))).toBe(expected);
});

test("none and single may have capitals", async () => {
  expect(spell(await read("5 11 75+ 80", { status: "NONE" }))).toBe("5 11 75+ 80");
  expect(spell(await read("5 11 75 80+", { renewal: "Single" }))).toBe("5 6 64 5+");
  expect((await read(CHART, { by: "None" })).warrantyTable?.lots).toHaveLength(3);
});

test("a separator may be any sign that the checker takes", async () => {
  expect(spell(await read("time~status¶5~F¶7~S", optionsOf({ separator: "~" })))).toBe("5 7+");
});

test.each([
  ["log", "Unit,Time,Failures,Suspensions¶A,10,1,2¶A,20,3,1¶B,30,2,4", "Unit"],
  ["count", "Time,Failures,Suspensions,n¶10,1,2,3¶20,2,0,5", "n"],
  ["renewal", "Installed,Removed¶2020-01-01,2020-03-01¶2020-03-01,2020-09-01¶2020-09-01,2021-09-01", "single"],
])("%s is refused beside columns that were found by their headers, and do not go with it", async (key, text, value) => {
  await expect(read(text, { [key]: value })).rejects.toMatchObject({ key });
});

test("a system's gap cannot end before the system was last seen", async () => {
  await expect(read("Unit,TBF,Count¶A,100,1¶A,50,0¶A,30,1", { system: "Unit" })).rejects.toMatchObject({ line: 4 });
});

test("a column that may count a system's repairs is not passed over in silence", async () => {
  const { notes } = await read("Unit,Hours,Number of stalls,Status¶A,100,2,F¶A,200,3,F¶A,300,0,S", {
    system: "Unit",
  });
  expect(notes).toMatchObject([{ code: "unused-columns", message: expect.stringContaining("Number of stalls") }]);
});
