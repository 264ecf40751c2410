import { expect, test } from "vitest";
import { withKeys } from "../../src/extension/data-keys";
import { checkCells } from "../../src/language/checker";

test("an answer joins its own block, and keeps the comments and indentation", () => {
  const cell = "data a\n    Time: x  # hours\n    values:\n      x,s\n      5,1\n\ndata b\n  file: b.csv\nfit a";
  expect(withKeys(cell, "a", { time: "y", "failure-codes": ["1", "worn, out"] })).toBe(
    'data a\n    time: y  # hours\n    values:\n      x,s\n      5,1\n    failure-codes: 1, "worn, out"\n\ndata b\n  file: b.csv\nfit a',
  );
});

test.each(['a "b"', "```", "<b>", "a\nfit x", "__proto__", "\x1b[2J", "=1+1", "$& # c"])(
  "%j reads back as itself",
  (text) => {
    const cell = withKeys("data a\n  file: a.csv\n  time: t", "a", { time: text, unit: text, "failure-codes": [text] });
    const [{ problems, blocks }] = checkCells([cell]);
    expect(problems).toEqual([]);
    expect(blocks.map(({ request }) => request)).toMatchObject([{ time: text, unit: text, failureCodes: [text] }]);
  },
);
