import { expect, test } from "vitest";
import { checkFlags } from "../../src/language/check-flags";
import { checkCells } from "../../src/language/checker";

const block = (header, keys) =>
  [header, ...Object.entries(keys).flatMap(([key, value]) => (value ? `  ${key}: ${value}` : []))].join("\n");
const shared = { parameters: "shape=2, scale=100", size: "20" };
const study = (keys) => block("simulate", { model: "weibull", ...shared, ...keys });
const drawn = (keys) => block("data lab", { draw: "weibull", ...shared, ...keys });
const point = { shape: 2, scale: 100 };

function requestOf(text) {
  const [cell] = checkCells([text]);
  expect(cell.problems).toEqual([]);
  return cell.blocks[0].request;
}

test("a bare study has the defaults, and no interval", () => {
  expect(requestOf(study())).toEqual({
    kind: "simulate",
    model: "weibull",
    parameters: [point],
    size: [20],
    runs: { count: 1000, overSize: false },
    seed: 1,
    method: ["mle"],
    fix: {},
    positions: "benard",
    level: 0.95,
  });
});

test.each([
  [{ runs: "100000/n" }, { runs: { count: 100000, overSize: true } }],
  [{ runs: "1e5 / N" }, { runs: { count: 100000, overSize: true } }],
  [{ size: "20, 50 100" }, { size: [20, 50, 100] }],
  [
    { "with-replacement": "Yes", "censor-at": "70" },
    { withReplacement: true, censorAt: 70 },
  ],
  [{ "with-replacement": "no" }, { withReplacement: false }],
  [
    { method: "mle, ad", baseline: "AD", interval: "wald" },
    { baseline: "ad", interval: "wald" },
  ],
])("a study reads %j", (keys, expected) => {
  expect(requestOf(study(keys))).toMatchObject(expected);
});

test("a data block draws a sample", () => {
  expect(requestOf(drawn({ seed: "3", unit: "h" }))).toEqual({
    kind: "data",
    name: "lab",
    draw: "weibull",
    parameters: [point],
    size: 20,
    seed: 3,
    unit: "h",
  });
});

test("the seed of a fit is not taken for that of its data", () => {
  expect(checkFlags("data", { file: "a.csv", seed: "3" })).toEqual({ settings: { file: "a.csv" }, problems: [] });
});

const forty = Array.from({ length: 40 }, (_, index) => index + 1).join(" ");

test.each([
  [study({ size: "" }), /Add the key “size”/],
  [study({ size: "0" }), /from 1 to 1000000/],
  [study({ size: "20, 1000001" }), /from 1 to 1000000/],
  [study({ size: "20.5" }), /whole number/],
  [study({ runs: "0/n" }), /whole number/],
  [study({ runs: "100/m" }), /100000\/n/],
  [study({ runs: "/n" }), /100000\/n/],
  [study({ parameters: `shape=${forty}, scale=${forty}` }), /1600 combinations, and the most is 1000/],
  [study({ baseline: "ad" }), /Add ad to “method”/],
  [study({ interval: "bootstrap" }), /kind of interval/],
  [study({ "with-replacement": "yes" }), /Add “censor-at”/],
  [study({ "with-replacement": "perhaps" }), /yes/],
  [study({ model: "weibull3", parameters: "shape=2, scale=100, threshold=1", fix: "gamma=2" }), /weibull3 parameter/],
  [drawn({ file: "a.csv" }), /only one of/],
  [drawn({ values: "1 2 3" }), /only one of/],
  [drawn({ time: "hours" }), /“time” is for reading a table/],
  [drawn({ size: "" }), /add “size”/],
  [drawn({ parameters: "shape=1 2, scale=100" }), /one value of each/],
  [drawn({ "with-replacement": "yes" }), /Add “censor-at”/],
  ["data lab\n  file: a.csv\n  size: 20", /“size” goes with “draw”/],
])("%j has one mistake", (text, message) => {
  expect(checkCells([text])[0].problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});
