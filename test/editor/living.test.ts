import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { estimates, fitResult } from "./harness/result";
import { fenced, useEditor } from "./harness/workspace";

const fit = "fit few\n  model: exponential\n  plot: none";
const files = {
  "life data/few times.csv": "time\n10\n20\n30\n",
  "file.relnb": fenced("data few\n  file: life data\\few times.csv", fit, `${fit}\n  bootstrap: 100`),
  "block.relnb": fenced("data few\n  values: 10 20 30", fit),
  "clicked.csv": "time\n10\n20\n30\n45\n70\n",
};
const workspace = useEditor(files, { "bathtub.runOnOpen": true });

// An exponential's rate is the failures over the total time: 3/60, then 4/100.
const rates = async () =>
  (await Promise.all((await fitResult(workspace.editor).all()).map(estimates))).map(({ rate }) => rate).sort();

test("quick cells run on open and follow their file, and a bootstrap waits and goes stale", async () => {
  const { editor } = workspace;
  await editor.open("file.relnb");
  await expect.poll(rates).toEqual([0.05]);
  await editor.finished();
  expect(await rates()).toEqual([0.05]);
  expect(await editor.isDirty()).toBe(false);

  await editor.runCell("bootstrap");
  await expect.poll(rates).toEqual([0.05, 0.05]);
  writeFileSync(workspace.path("life data/few times.csv"), "time\n10\n20\n30\n40\n");
  await expect.poll(rates).toEqual([0.04, 0.05]);
  await expect.poll(() => editor.staleMarks.count()).toBe(1);

  await editor.staleMarks.click();
  await expect.poll(rates).toEqual([0.04, 0.04]);
  await expect.poll(() => editor.staleMarks.count()).toBe(0);
});

test("a fit follows an edit to its data block", async () => {
  const { editor } = workspace;
  await editor.open("block.relnb");
  await expect.poll(rates).toEqual([0.05]);
  await editor.editCell("values", "data few\n  values: 10 20 30 40");
  await expect.poll(rates).toEqual([0.04]);
});

test("the right-click gives one result, for its one cell", async () => {
  const { editor } = workspace;
  await editor.rightClick(editor.explorerItem("clicked.csv"), "Analyse life data");
  await expect.poll(() => editor.outputs.locator(".bathtub-result").count()).toBe(1);
  await editor.finished();
  expect(await fitResult(editor).count()).toBe(1);
  expect(await editor.errors.count()).toBe(0);
});
