import { expect, test } from "vitest";
import { isQuick } from "../../src/extension/notebook/quick";
import { checkCells } from "../../src/language/checker";

test.each([
  ["fit lab", true],
  ["describe\n  model: weibull\n  parameters: shape=2, scale=1", true],
  ["fit lab\n  bootstrap: 200", false],
  ["fit lab\n  interval: bootstrap", false],
  ["fit lab\n\nsimulate\n  model: weibull\n  parameters: shape=2, scale=1\n  size: 20\n  runs: 100", false],
])("%j may run unasked: %s", (text, expected) => {
  const [cell] = checkCells([text, "data lab\n  values: 1 2 3"]);
  expect(cell.problems).toEqual([]);
  expect(isQuick(cell)).toBe(expected);
});
