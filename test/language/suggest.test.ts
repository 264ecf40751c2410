import { expect, test } from "vitest";
import { checkCells } from "../../src/language/checker";

const messageFor = (names, used) =>
  checkCells([...names.map((name) => `data ${name}\n  values: 1 2 3`), `fit ${used}`]).at(-1).problems[0].message;

test("unknown data get the nearest few names", () => {
  const names = [...Array.from({ length: 200 }, (_, index) => `compressor-${index}`), "valves"];
  expect(messageFor(names, "valve-seat-b")).toMatch(
    /^No data “valve-seat-b”\. Choose from valves(, [\w-]+){4} and 196 more\.$/,
  );
  expect(messageFor(["fans", "a".repeat(500)], "x")).toBe(`No data “x”. Choose from fans, ${"a".repeat(60)}….`);
});
