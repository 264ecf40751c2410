import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { checkCells } from "../../src/language/checker";
import { dataNameFor, escapeProse, writeBlock } from "../../src/language/write-block";

const SEEDED = { seed: 11, numRuns: 2000 };
const awkward = fc.constantFrom(...'"\\#,:;= \t\n\r`<>&*_[]()!-+.1ntu%', "\ud800");
const text = fc.oneof(fc.string({ unit: awkward, minLength: 1 }), fc.string({ unit: "binary", minLength: 1 }));

test("ordinary text is written without quotes", () => {
  expect(writeBlock("data", ["pumps"], { file: "C:\\new\\a b.csv", "failure-codes": ["F", "worn out"] })).toBe(
    "data pumps\n  file: C:\\new\\a b.csv\n  failure-codes: F, worn out",
  );
  expect(writeBlock("data", ["lab"], { values: "5 11\r\n75+\r\n" })).toBe("data lab\n  values:\n    5 11\n    75+");
});

test("any names, paths, headers and codes are read back as they were", () => {
  fc.assert(
    fc.property(text, text, text, fc.array(text, { minLength: 1 }), (name, file, time, failureCodes) => {
      const data = writeBlock("data", [name], { file, time, "failure-codes": failureCodes });
      const [, cell] = checkCells([data, writeBlock("fit", [name], {})]);
      expect(cell.problems).toEqual([]);
      expect(cell.blocks[0].request.data).toEqual([{ kind: "data", name, file, time, failureCodes }]);
    }),
    SEEDED,
  );
});

test("any values are read back, but for white space at the ends of lines", () => {
  const rows = (values) =>
    values
      .trimEnd()
      .split(/\r\n|\r|\n/)
      .map((row) => row.trimEnd());
  fc.assert(
    fc.property(text, (values) => {
      const [cell] = checkCells([writeBlock("data", ["lab"], { values, unit: "h" })]);
      expect(cell.problems).toEqual([]);
      expect(rows(cell.blocks[0].request.values)).toEqual(rows(values));
    }),
    SEEDED,
  );
});

test.each([
  ["aarset.csv", "aarset"],
  ["C:\\tests\\Pump tests (2024).CSV", "pump-tests-2024"],
  ["data/Lüfter.v2.csv", "lüfter-v2"],
  ["???.csv", "sample"],
])("the data in %s is named %s", (fileName, name) => {
  expect(dataNameFor(fileName)).toBe(name);
});

test("escaped prose renders as the text itself", () => {
  const markdown = new MarkdownIt({ html: true });
  fc.assert(
    fc.property(text, (typed) => {
      const shown = `${typed} x`.replace(/[\s\p{Cc}]+/gu, " ").trim();
      expect(markdown.render(escapeProse(`${typed} x`))).toBe(`<p>${markdown.utils.escapeHtml(shown)}</p>\n`);
    }),
    SEEDED,
  );
});
