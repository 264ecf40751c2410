import { existsSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { fitResult } from "./harness/result";
import { fenced, useEditor } from "./harness/workspace";

const QUESTION = "Choose an answer";
const unclear = "hours,censor\n10,1\n20,1\n35,0\n50,1\n80,0\n95,1\n";
const markup = "<img src=x>";
const lots = [`=1+1`, markup, "__proto__", "north"];

const workspace = useEditor({
  "unclear.TXT": unclear,
  "dropped.csv": unclear,
  "asks.relnb": fenced("data pumps\n  file: dropped.csv # mine", "fit pumps\n  model: weibull"),
  "huge.csv": "",
  "lots.csv": [
    "lot,hours",
    ...lots.flatMap((lot, index) => [3, 5, 8, 13].map((age) => `${lot},${age * (index + 1)}`)),
  ].join("\n"),
  "lots.relnb": fenced("fit lots\n  model: weibull", "data lots\n  file: lots.csv\n  by: lot"),
});

test("Escape creates nothing, and an answer is written in the notebook", async () => {
  const { editor } = workspace;
  await editor.rightClick(editor.explorerItem("dropped.csv"), "Analyse life data");
  await editor.page.getByPlaceholder(QUESTION).press("Escape");

  await editor.rightClick(editor.explorerItem("unclear.TXT"), "Analyse life data");
  await editor.answer(QUESTION, "0 is a failure");
  const reading = await fitResult(editor).locator(".reading").innerText();
  expect(reading).toContain("2 failures, 4 suspensions");
  expect(workspace.read("unclear.relnb")).toContain("  failure-codes: 0\n");
  expect(existsSync(workspace.path("dropped.relnb"))).toBe(false);
});

test("a cell that meets a question offers it, takes the answer and runs again", async () => {
  const { editor } = workspace;
  await editor.open("asks.relnb");
  await editor.toolbar("Run All");
  await editor.page.getByRole("button", { name: "Answer…" }).click();
  await editor.answer(QUESTION, "0 is a failure");
  const reading = await fitResult(editor).locator(".reading").innerText();
  await editor.save();
  expect(workspace.read("asks.relnb")).toContain("  file: dropped.csv # mine\n  status: censor\n  failure-codes: 0\n");
  expect(reading).toContain("2 failures, 4 suspensions");
});

test("a file over 500 MB is refused", async () => {
  const { editor } = workspace;
  truncateSync(workspace.path("huge.csv"), 3e9);
  await editor.rightClick(editor.explorerItem("huge.csv"), "Analyse life data");
  expect(await editor.outputs.getByText("huge.csv: It is").first().innerText()).toContain("larger than 500 MB");
});

test("groups with awkward names are chosen and copied by keyboard, and stay text", async () => {
  const { editor } = workspace;
  await editor.open("lots.relnb");
  await editor.toolbar("Run All");
  const result = fitResult(editor);
  await editor.finished();
  await result.locator("table.groups tr[data-fit]", { hasText: markup }).click();
  await expect.poll(() => result.locator("p.finding").last().innerText()).toContain(`${markup}: `);
  expect(await result.locator("h3").innerText()).toContain(`${markup}: `);

  await editor.page.keyboard.press("Tab");
  await editor.page.keyboard.press("Enter");
  await result.getByRole("button", { name: "Copied" }).waitFor();
  const copied = await editor.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^Group\tUnits\t.*\n'=1\+1\t4\t4\t0\tweibull\t/s);

  await result.locator('figure[data-plot="qq"] .role-mark.mark-symbol > *').nth(7).hover({ force: true });
  await expect.poll(() => editor.outputs.locator("#bathtub-tooltip").innerText()).toContain(markup);
  expect(await editor.outputs.locator("img").count()).toBe(0);
});
