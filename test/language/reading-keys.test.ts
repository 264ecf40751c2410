import { expect, test } from "vitest";
import { checkFlags } from "../../src/language/check-flags";
import { checkCells } from "../../src/language/checker";

const check = (...keys) => checkCells([["data a", "file: a.csv", ...keys].join("\n  ")])[0];

test.each([
  [",", "comma"],
  ["Semicolon", "semicolon"],
  ['"\\t"', "tab"],
  ['" "', "space"],
  ["~", "~"],
])("the separator %s", (written, separator) => {
  expect(check(`separator: ${written}`).blocks[0].request).toMatchObject({ separator });
});

test.each([
  [["time: 1", "end: 2"], /“time” and “end” cannot/],
  [["start: 1", "removed: 2"], /“start” and “removed” cannot/],
  [["failures: 1", "status: 2"], /“status” and “failures” cannot/],
  [["renewal: 1", "entry: 2"], /“renewal” and “entry” cannot/],
  [["dates: european"], /order of dates/],
  [["separator: coma"], /comma/],
])("%j is refused", (keys, message) => {
  expect(check(...keys).problems).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("flags conflict as keys do", () => {
  expect(checkFlags("data", { file: "a.csv", time: "1", start: "2" }).problems).toEqual([
    expect.stringContaining("cannot be used together"),
  ]);
});
