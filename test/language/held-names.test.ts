import { expect, test } from "vitest";
import { checkCells } from "../../src/language/checker";

const check = (...lines) => checkCells([["data lab\n  values: 1 2 3\nfit lab", ...lines].join("\n  ")])[0];
const modelsOf = (...lines) => check(...lines).blocks[1].request.model;

test.each([[[]], [["model: all"]]])("all leaves out the later models that have a held name: %j", (lines) => {
  const chosen = modelsOf(...lines, "fix: Shape = 2");
  expect(chosen).toEqual(expect.arrayContaining(["weibull", "weibull3", "lognormal", "gompertz", "additive-weibull"]));
  expect(chosen).not.toContain("loglogistic");
  expect(chosen).not.toContain("limited-failure");
});

test("a model that is named stays", () => {
  expect(modelsOf("model: all, loglogistic", "fix: shape=2")).toContain("loglogistic");
  expect(modelsOf("model: loglogistic", "fix: shape=2")).toEqual(["loglogistic"]);
});

test("a name that only later models have keeps them", () => {
  expect(modelsOf("fix: share=0.1")).toEqual(modelsOf());
  expect(modelsOf("fix: share=0.1, shape=2")).toContain("limited-failure");
});

test("a share is at most 1, and a mixture's is under 1", () => {
  expect(check("model: limited-failure", "fix: share=1").problems).toEqual([]);
  expect(check("model: limited-failure", "fix: share=1.5").problems[0].message).toContain("at most 1");
  expect(check("model: weibull-mixture", "fix: share=1").problems[0].message).toContain("under 1");
  const [{ problems }] = checkCells(["describe\n  model: limited-failure\n  parameters: share=2, shape=1, scale=1"]);
  expect(problems[0].message).toContain("at most 1");
});
