import { describe, expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { readLifeData } from "../../src/data/read-life-data";
import { dataBlockIn, withKeys } from "../../src/extension/data-keys";
import { PASSED_OVER, reassign, ROLES } from "../../src/extension/editing/role-changes";
import type { DataRequest } from "../../src/language/request";
import { writeBlock } from "../../src/language/write-block";

const blockWith = (keys: Record<string, string>) => writeBlock("data", ["a"], { file: "a.csv", ...keys });

const previewOf = async (table: string, cell: string) => {
  const source = { name: "a.csv", bytes: new TextEncoder().encode(table) };
  return (await readLifeData(source, dataBlockIn(cell, "a")!.request as DataRequest)).preview;
};

async function change(table: string, keys: Record<string, string>, column: number, role: string) {
  const { roles, names } = await previewOf(table, blockWith(keys));
  const { changes, vacant } = reassign({ roles, changes: {} }, names!, column, role);
  return { cell: withKeys(blockWith(keys), "a", changes), vacant };
}

const times = "Hours,Result,Qty,Seal,Extra\n100,F,1,A,150\n200,S,2,B,260\n300,F,3,A,390\n";
const timeKeys = { time: "Hours", status: "Result", "failure-codes": "F", unit: "h" };
const dates = "Installed,Removed,Extra\n01/02/2020,03/04/2021,150\n02/02/2020,05/06/2021,260\n";
const dateKeys = { installed: "Installed", removed: "Removed", dates: "day-first" };
const sides = "Failures,Suspensions,Seal\n100,150,A\n200,260,B\n";
const sideKeys = { failures: "Failures", suspensions: "Suspensions" };

describe("the preview", () => {
  test("gives every column a role", async () => {
    const { roles } = await previewOf(times, blockWith({ ...timeKeys, by: "Seal" }));
    expect(roles).toEqual(["time", "status", "count", "by", "passed-over"]);
    const seen = "Installed,Removed,Last seen\n2020-01-01,2021-01-01,\n2020-01-01,,2022-01-01\n";
    expect((await previewOf(seen, blockWith({}))).roles).toEqual(["installed", "removed", "by-header"]);
  });

  test("names an empty, repeated or awkward header by its number", async () => {
    const table = `Hours,,Lot,lot,Part #,None,${"long ".repeat(13)}\n5,a,b,c,d,g,h\n7,a,b,c,d,g,h\n`;
    const { names } = await previewOf(table, blockWith({ time: "Hours" }));
    expect(names).toEqual(["Hours", "2", "3", "4", "5", "6", "7"]);
  });

  test("has no names for a list, which a key would turn into one row", async () => {
    expect((await previewOf("5 6 7", blockWith({}))).names).toBeUndefined();
  });
});

describe("a change of role", () => {
  test.each([
    ["a new status drops the codes", times, timeKeys, 3, "status", { time: "Hours", status: "Seal", unit: "h" }],
    ["a status passed over is none", times, timeKeys, 1, PASSED_OVER, { time: "Hours", status: "none", unit: "h" }],
    ["a status put to other use goes", times, timeKeys, 1, "by", { time: "Hours", unit: "h", by: "Result" }],
    ["a detected count is switched off", times, timeKeys, 2, PASSED_OVER, { ...timeKeys, count: "none" }],
    ["groups passed over are none", times, { ...timeKeys, by: "Seal" }, 3, PASSED_OVER, { ...timeKeys, by: "none" }],
    ["new times drop the unit", times, timeKeys, 4, "time", { time: "Extra", status: "Result", "failure-codes": "F" }],
    ["times drop the dates", dates, dateKeys, 2, "time", { time: "Extra" }],
    ["failure times drop the status", times, timeKeys, 0, "failures", { failures: "Hours" }],
  ])("%s", async (_, table, keys, column, role, expected) => {
    expect(await change(table, keys, column, role)).toEqual({ cell: blockWith(expected), vacant: undefined });
  });

  test("drops a layout that would overrule the new times, and keeps one that takes them", () => {
    const changesFrom = (roles: string[]) => reassign({ roles, changes: {} }, ["A", "B"], 1, "time").changes;
    expect(changesFrom(["by-header", "by-header"])).toMatchObject({ layout: null, time: "B" });
    expect(changesFrom(["time", "by-header"])).not.toHaveProperty("layout");
  });

  test("leaves the ages vacant, and not to a guess", async () => {
    expect((await change(times, timeKeys, 0, PASSED_OVER)).vacant).toBe("time");
    expect((await change(dates, dateKeys, 0, "removed")).vacant).toBe("installed");
    expect((await change(sides, sideKeys, 2, "status")).vacant).toBe("time");
  });

  test.each([
    [times, timeKeys],
    [dates, dateKeys],
    [sides, sideKeys],
  ])("always leaves a block that passes the checker, and that reads as chosen if at all (%#)", async (table, keys) => {
    let read = 0;
    for (const column of table.split("\n")[0].split(",").keys()) {
      for (const role of [...ROLES.map(({ name }) => name), PASSED_OVER]) {
        const { cell, vacant } = await change(table, keys, column, role);
        expect(dataBlockIn(cell, "a"), cell).toBeDefined();
        if (vacant) continue;
        const preview = await previewOf(table, cell).catch((error) => {
          expect(error).toBeInstanceOf(DataError);
          expect(error.message, cell).not.toContain("named twice");
        });
        if (!preview) continue;
        expect(preview.roles[column], cell).toBe(role);
        read++;
      }
    }
    expect(read).toBeGreaterThan(4);
  });
});

test("in a repair history, the end of watching stands beside the times", () => {
  const before = { roles: ["system", "time", PASSED_OVER], changes: {} };
  const { roles, changes } = reassign(before, ["pump", "hours", "until"], 2, "end");
  expect(roles).toEqual(["system", "time", "end"]);
  expect(changes).not.toHaveProperty("time");
});
