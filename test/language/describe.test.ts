import { expect, test } from "vitest";
import { checkCells } from "../../src/language/checker";

const check = (...lines) => checkCells([["describe", ...lines].join("\n  ")])[0];
const weibull = (parameters) => ["model: weibull", `parameters: ${parameters}`];

test("several values make a grid, in the model's order", () => {
  expect(check(...weibull("Scale = 10 20, shape=0.5, 2")).blocks[0].request).toEqual({
    kind: "describe",
    model: "weibull",
    parameters: [
      { shape: 0.5, scale: 10 },
      { shape: 0.5, scale: 20 },
      { shape: 2, scale: 10 },
      { shape: 2, scale: 20 },
    ],
    life: [0.1, 0.5],
    plot: ["density", "hazard"],
  });
});

const eleven = "1 2 3 4 5 6 7 8 9 10 11";

test.each([
  [["parameters: shape=1"], "Add the key “model”"],
  [["model: weibull"], "Add the key “parameters”"],
  [["model: weibull, lai", "parameters: shape=1"], "Name one model"],
  [weibull("shape=2"), "Add scale"],
  [weibull("shape=2 0, scale=1"), "shape must be above 0"],
  [weibull("shape=2, scale=1, shape=3"), "given twice"],
  [weibull("shape=2, scael=1"), "scale"],
  [weibull("2, shape=2, scale=1"), "Write a parameter and its values"],
  [weibull("shape=1,5, scale=1"), "decimals with a point"],
  [weibull(`shape=${eleven}, scale=${eleven}`), "121 combinations, and the most is 100"],
  [[...weibull("shape=2, scale=1"), "plot: qq"], "qq"],
])("%j is refused with one message", (lines, advice) => {
  const { problems, blocks } = check(...lines);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
  expect(blocks).toEqual([]);
});
