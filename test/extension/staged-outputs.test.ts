import { expect, test } from "vitest";
import { StagedOutputs } from "../../src/extension/notebook/staged-outputs";

function start() {
  const calls = [];
  const names = (outputs) => outputs.map(({ name }) => name).join();
  const execution = {
    replaceOutput: async (outputs) => void calls.push(`replace ${names(outputs)}`),
    appendOutput: async (outputs) => void calls.push(`append ${names(outputs)}`),
    replaceOutputItems: async (_, { name }) => void calls.push(`fill ${name}`),
  };
  return { calls, execution, staged: new StagedOutputs(execution), fit: { name: "fit", items: ["first"] } };
}

test("a first result is filled in where it stands, and later outputs follow it", async () => {
  const { calls, staged, fit } = start();
  staged.show([fit]);
  staged.complete(fit, ["whole"]);
  await staged.show([fit]);
  await staged.show([fit, { name: "next" }]);
  expect(calls).toEqual(["replace fit", "fill fit", "append next"]);
});

test("an error takes the place of a first result, and what was whole stays whole", async () => {
  const { calls, staged, fit } = start();
  staged.show([fit]);
  staged.complete(fit, ["whole"]);
  staged.show([fit, { name: "second" }]);
  await staged.show([fit, { name: "error" }]);
  expect(calls.at(-1)).toBe("replace fit,error");
  expect(fit.items).toEqual(["whole"]);
});

test("a cell with no outputs loses those of its last run", async () => {
  const { calls, staged } = start();
  await staged.show([]);
  expect(calls).toEqual(["replace "]);
});

test("a failure to fill in a first result fails the run", async () => {
  const { execution, staged, fit } = start();
  execution.replaceOutputItems = () => Promise.reject(new Error("closed"));
  staged.show([fit]);
  staged.complete(fit, ["whole"]);
  await expect(staged.show([fit])).rejects.toThrow("closed");
});
