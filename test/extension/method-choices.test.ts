import { expect, test } from "vitest";
import { methodChoices } from "../../src/extension/commands/method-choices";

const offered = (model, suspensions) =>
  methodChoices(model, { units: 10, failures: 10 - suspensions, suspensions }).map(({ label }) => label);
const general = ["mle", "mps", "lse", "wlse"];

test("a model is offered its own methods, and no other's", () => {
  expect(offered("xie", 0)).toEqual([...general, "ad", "cvm", "graphical", "mml", "combined", "all that apply"]);
});

test("suspensions rule out the methods for complete data", () => {
  expect(offered("xie", 2)).toEqual([...general, "all that apply"]);
  expect(methodChoices("weibull", { units: 3, failures: 2, suspensions: 1 }).at(-1)?.value).toBe(
    "mle, mps, lse, wlse, rrx, rry",
  );
});

test("with every model, a method that suits only some says which", () => {
  expect(methodChoices("all").find(({ label }) => label === "mwlse")?.description).toContain("only weibull3");
});

test.each(["inIntervals", "lateEntries"])("%s rule out the methods that need ranks", (kind) => {
  const labels = methodChoices("weibull", { units: 9, failures: 9, suspensions: 0, [kind]: 2 }).map(
    ({ label }) => label,
  );
  expect(labels).toContain("mle");
  expect(labels).not.toContain("rrx");
});
