import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { models } from "../../src/engine/catalogue";
import { checkCells } from "../../src/language/checker";
import { locate } from "../../src/language/locate";
import { plots } from "../../src/language/plots";

const DATA = "data pumps\n  file: pumps.csv";
const pumps = { kind: "data", name: "pumps", file: "pumps.csv" };

function requestOf(text) {
  const [cell] = checkCells([text, DATA]);
  expect(cell.problems).toEqual([]);
  return cell.blocks[0].request;
}

describe("requests", () => {
  test("a bare fit has the defaults, and finds its data in a later cell", () => {
    expect(requestOf("fit pumps")).toEqual({
      kind: "fit",
      positions: "benard",
      data: [pumps],
      model: models.map(({ name }) => name),
      method: ["mle"],
      fix: {},
      level: 0.95,
      interval: "likelihood",
      seed: 1,
      life: [0.1, 0.5],
      plot: ["qq", "hazard", "region"],
    });
  });

  test("every fit key, in any letter case and order", () => {
    const text =
      "FIT Pumps # all\n Fix: Lambda = 0, mu=-1\n MODEL: LAI lognormal, lai\n level: 90 %\n life: 99.9%, .2\n region: A, b\n plot: none";
    expect(requestOf(text)).toMatchObject({
      model: ["lai", "lognormal"],
      fix: { lambda: 0, mu: -1 },
      level: 0.9,
      life: [0.999, 0.2],
      region: ["a", "b"],
      plot: [],
    });
    expect(requestOf("fit pumps\n  plot: all").plot).toEqual(plots.map(({ name }) => name));
  });

  test("every data key", () => {
    const text = String.raw`data lab
      file: C:\new\tests, run#3.csv   # a comment
      time: "Hours # \"run\""
      status: 2
      count: Number in state
      failure-codes: worn out, "a,b"
      censor-at: 2.5e3
      unit: µs`;
    expect(requestOf(text)).toEqual({
      kind: "data",
      name: "lab",
      file: String.raw`C:\new\tests, run#3.csv`,
      time: 'Hours # "run"',
      status: "2",
      count: "Number in state",
      failureCodes: ["worn out", "a,b"],
      censorAt: 2500,
      unit: "µs",
    });
  });

  test("values run over the lines indented below them", () => {
    const request = requestOf("data lab\r\n  values: # hours\r\n    5 11 # early\r\n\r\n    75+\r\n  unit: h");
    expect(request).toMatchObject({ values: "5 11\n\n75+", unit: "h" });
  });

  test("a fit may use several data blocks", () => {
    const request = requestOf("fit pumps, lab\ndata lab\n  values: 1 2");
    expect(request.data).toEqual([pumps, { kind: "data", name: "lab", values: "1 2" }]);
  });
});

describe("problems", () => {
  test.each([
    ["fit pumps\n  model: xie, wiebull", "wiebull", "No model “wiebull”. Did you mean “weibull”?", "weibull"],
    ["fit pumps\n  model: birnbaum\n  fix: gamma=2", "birnbaum", "Choose from", undefined],
    ["fit pumps\n  life: 10", "10", "10% or 0.1", "10%"],
    ["fit pumps\n  level: 100%", "100%", "below 100%", undefined],
    ["fit pumps\n  modle: lai", "modle", "Did you mean “model”?", "model"],
    ["fit pumps\n  model lai", "model", "colon", "model:"],
    ["fit pumps\n  model:", "model", "needs a value", undefined],
    ["fit pumps\n  model: lai\n    level: 0.9", "level: 0.9", "Line it up", undefined],
    ["fit pumps\n  level: 0.9\n  Level: 0.8", "Level", "twice", undefined],
    ["fit pumps\n  censor-at: 5", "censor-at", "belongs in a data or simulate block", undefined],
    ["fit pumps\n  model: weibull\n  fix: gamma=2", "gamma", "Choose from shape, scale", undefined],
    ["fit pumps\n  model: weibull\n  fix: shape=0", "0", "above 0", undefined],
    ["fit pumps\n  model: lai, xie\n  fix: lambda=0", "0", "In xie", undefined],
    ["fit pumps\n  fix: shape", "shape", "such as gamma=2", undefined],
    ["fit pumps\n  region: shape", "shape", "two or three", undefined],
    ["fit pumps\n  region: shape, mu", "shape, mu", "one model", undefined],
    ["fit pumps\n  region: a, b\n  fix: b=1", "a, b", "is held", undefined],
    ["fit pumps\n  plot: none, qq", "none, qq", "stands alone", undefined],
    ["fit pmups", "pmups", "Did you mean “pumps”?", "pumps"],
    ["fit", "fit", "Name the data", undefined],
    ["fitt pumps\n  model: lai", "fitt", "Did you mean “fit”?", "fit"],
    ["model: lai", "model", "inside a block", undefined],
    ["data lab", "data lab", "“file” or “values”", undefined],
    ["data lab\n  flie: a.csv", "flie", "Did you mean “file”?", "file"],
    ["data lab\n  file: a.csv\n  values: 1", "values", "only one", undefined],
    ["data lab\n  values: 1\n  2 3", "2 3", "indented further", undefined],
    ["data lab\n  values: 1\n  censor-at: 1,000", "1,000", "not a number", undefined],
    ['data lab\n  file: "a.csv', '"a.csv', "closing quote", undefined],
    ['data lab\n  file: "C:\\new\\t.csv"', '"C:\\new\\t.csv"', "Double each", '"C:\\\\new\\\\t.csv"'],
    ['data lab\n  file: "C:\\data.csv"', '"C:\\data.csv"', "Double each", '"C:\\\\data.csv"'],
  ])("%j", (text, marked, message, replacement) => {
    const [{ problems, blocks }] = checkCells([text, DATA]);
    expect(blocks).toEqual([]);
    expect(problems).toHaveLength(1);
    const [problem] = problems;
    expect(problem.message).toContain(message);
    expect(text.split("\n")[problem.line].slice(problem.start, problem.end)).toBe(marked);
    expect(problem.replacement).toBe(replacement);
  });

  test("a fit on faulty data says so, and leaves its neighbours alone", () => {
    const [, cell] = checkCells(["data lab", `fit lab\n${DATA}`]);
    expect(cell.problems).toMatchObject([{ cell: 1, line: 0, message: expect.stringContaining("data block “lab”") }]);
    expect(cell.blocks).toMatchObject([{ name: "pumps", line: 1 }]);
  });

  test("neither of two data blocks with one name wins", () => {
    const checked = checkCells([DATA, DATA.toUpperCase(), "fit pumps"]);
    expect(checked.map(({ problems, blocks }) => [problems.length, blocks.length])).toEqual([
      [1, 0],
      [1, 0],
      [1, 0],
    ]);
  });

  test("half-typed and random text gives problems that lie within it", () => {
    const whole =
      'data a\n  values:\n    1 2+\n  time: "x\\"y"\nfit a, "a"\n  fix: a=1, b = 2\n  region: a b\n  life: 10%';
    const damaged = fc
      .tuple(fc.nat(whole.length), fc.nat(whole.length), fc.string({ unit: "binary-ascii", maxLength: 4 }))
      .map(([from, to, typed]) => whole.slice(0, from) + typed + whole.slice(to));
    fc.assert(
      fc.property(fc.oneof(damaged, fc.string({ unit: "binary" })), (text) => {
        const lines = text.split(/\r\n|\r|\n/);
        for (const { line, start, end } of checkCells([text])[0].problems) {
          expect(start).toBeLessThan(end);
          expect(end).toBeLessThanOrEqual(lines[line].length);
        }
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});

describe("locate", () => {
  const checked = checkCells(["fit lab\n  model: lai", "data lab\n  values:\n    1 2\n\n    3 x\n  unit: h"]);

  test.each([
    [{}, { cell: 0, line: 0, start: 0, end: 7 }],
    [{ key: "model" }, { cell: 0, line: 1, start: 9, end: 12 }],
    [
      { data: "lab", key: "unit" },
      { cell: 1, line: 5, start: 8, end: 9 },
    ],
    [
      { data: "lab", key: "time" },
      { cell: 1, line: 0, start: 0, end: 8 },
    ],
    [
      { data: "lab", key: "values", valuesLine: 3 },
      { cell: 1, line: 4, start: 4, end: 7 },
    ],
  ])("%j", (place, location) => {
    expect(locate(checked, 0, 0, place)).toEqual(location);
  });
});
