import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { contributes } from "../../package.json";
import { useEditor } from "./harness/workspace";

const workspace = useEditor({
  "pumps.csv": "Hours,Status\n100,F\n200,F\n300,S\n400,F\n500,F\n500,S\n",
  "unclear.csv": "hours,censor\n10,1\n20,1\n35,0\n50,1\n80,0\n95,1\n",
});

const fromWorkspace = (name: string) => `${basename(workspace.path(""))}/${name}`;
const cellFor = (file: string) => `data pumps\n  file: ${file}\nfit pumps\n  model: exponential\n  at: 100`;
const ask = async (cell: unknown) => (await workspace.askTool(cell)).replace(/\s+/g, " ");

test("the tool gives the finding for a file of the workspace", async () => {
  // Four failures in 2,000 h give a rate of 0.002, and exp(−0.2) = 0.819.
  expect(await ask(cellFor(fromWorkspace("pumps.csv")))).toMatch(/^6 units .*4 failures.* 82% still work at 100/);
});

test("the example in the tool's description runs", async () => {
  const example = contributes.languageModelTools[0].modelDescription.split("\n\n").find((part) => /^data /.test(part));
  expect(await ask(example?.replace("data/pumps.csv", fromWorkspace("pumps.csv")))).toMatch(/^6 units .*10% fail by/);
});

test("mistakes come back with their lines, and a question with the keys of each answer", async () => {
  expect(await ask("data lab\n  values: 1 2 3\nfit lab\n  model: wiebull")).toContain(
    "Line 4: No model “wiebull”. Did you mean “weibull”?",
  );
  expect(await ask(cellFor("lost.csv"))).toMatch(/^Line 2: No file “lost\.csv”/);
  expect(await ask(cellFor(fromWorkspace("unclear.csv")))).toMatch(/Ask the user.*0 is a failure.* failure-codes: 0/);
  expect(await ask(7)).toMatch(/^Nothing was run/);
});

test("no file outside the workspace is read", async () => {
  const outside = workspace.path("../../outside");
  mkdirSync(outside);
  writeFileSync(`${outside}/pumps.csv`, workspace.read("pumps.csv"));
  for (const path of [
    "../outside/pumps.csv",
    `${outside}/pumps.csv`,
    `${workspace.path("")}/../../outside/pumps.csv`,
  ]) {
    expect(await ask(cellFor(path))).toMatch(/^Line 2: “.*” is outside the workspace/);
  }
  symlinkSync(outside, workspace.path("linked"), "junction");
  expect(await ask(cellFor(fromWorkspace("linked/pumps.csv")))).toMatch(/^Line 2: “.*” goes through a link/);
});

test("a long call is cancelled, and the next one works", async () => {
  const hoursOfWork =
    "simulate\n  model: xie\n  parameters: alpha=50, lambda=0.01, beta=0.7\n  size: 5000\n  runs: 100000";
  await expect(workspace.askTool(hoursOfWork, 500)).rejects.toThrow("Canceled");
  expect(await ask(cellFor(fromWorkspace("pumps.csv")))).toMatch(/^6 units/);
});
