import { expect, test } from "vitest";
import { estimates, fitResult } from "./harness/result";
import { exampleText, fenced, useEditor } from "./harness/workspace";

const aarset = "data aarset\n  file: data/aarset.csv";

/** Hours of work, so that the cell can end only by being cancelled. */
const manyTimes = Array.from({ length: 200_000 }, (_, index) => (index + 1) / 7).join("\n");
const manyFits = "fit many\n".repeat(5000);

const workspace = useEditor({
  "data/aarset.csv": exampleText("data/aarset.csv"),
  "edit.relnb": fenced("fit aarset\n  model: weibull", aarset),
  "long.relnb": fenced(`${aarset}\n\nfit aarset\n  model: weibull`, manyFits, "data many\n  file: many.csv"),
  "many.csv": `time\n${manyTimes}\n`,
  "resample.relnb": fenced(
    "fit aarset\n  bootstrap: 20000",
    `${aarset}\n\nfit aarset\n  model: weibull\n  bootstrap: 100`,
  ),
  "few.csv": "time\n10\n20\n30\n",
  "few.relnb": fenced("data few\n  file: few.csv\n\nfit few\n  model: exponential"),
  "misspelt.relnb": fenced(aarset, "fit aarset\n  level: 0.9\n  model: wiebull"),
  "missing.relnb": fenced("fit lost", "data lost\n  unit: h\n  file: lost.csv"),
});

test("a cell runs alone, from data further down, and follows an edit", async () => {
  const { editor } = workspace;
  await editor.open("edit.relnb");
  await editor.runCell("fit aarset");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ shape: 0.949, scale: 44.91 });

  await editor.editCell("fit aarset", "fit aarset\n  model: xie");
  await editor.runCell("fit aarset");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ alpha: 13.75, lambda: 0.00876, beta: 0.5877 });
  expect(await editor.outputs.locator(".bathtub-result").count()).toBe(1);
});

test("a data file is read as it stands in its editor, unsaved", async () => {
  const { editor } = workspace;
  await editor.open("few.csv");
  await editor.page.keyboard.press("ControlOrMeta+End");
  await editor.page.keyboard.insertText("40\n");
  await editor.open("few.relnb");
  await editor.toolbar("Run All");

  await expect.poll(() => estimates(fitResult(editor))).toEqual({ rate: 0.04 });
  expect(workspace.read("few.csv")).toBe("time\n10\n20\n30\n");
});

test("a long run can be cancelled, and the next one works", async () => {
  const { editor } = workspace;
  await editor.open("long.relnb");
  await editor.runCell("fit many");
  await editor.page.locator(".statusbar-item", { hasText: "Bathtub" }).waitFor();
  await editor.palette("Notebook: Stop Execution");
  await editor.page.locator(".statusbar-item", { hasText: "Bathtub" }).waitFor({ state: "hidden" });

  await editor.runCell("fit aarset");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ shape: 0.949, scale: 44.91 });
  expect(await editor.errors.count()).toBe(0);
});

test("a long bootstrap shows a bar that cancels it, and the next one works", async () => {
  const { editor } = workspace;
  await editor.open("resample.relnb");
  await editor.runCell("bootstrap: 20000");
  const toast = editor.toast(/Running cell 1: \d+%/);
  await toast.getByRole("button", { name: "Cancel" }).click();
  await editor.page.locator(".statusbar-item", { hasText: "Bathtub" }).waitFor({ state: "hidden" });

  await editor.runCell("model: weibull");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ shape: 0.949, scale: 44.91 });
  expect(await editor.errors.count()).toBe(0);
});

test("a misspelt model is shown on its line with a suggestion, until it is mended", async () => {
  const { editor } = workspace;
  const message = "No model “wiebull”. Did you mean “weibull”?";
  await editor.open("misspelt.relnb");
  await editor.toolbar("Run All");
  await expect.poll(() => editor.errors.allInnerTexts()).toEqual([`Line 3: ${message}`]);

  await editor.showProblems("misspelt.relnb");
  await expect.poll(() => editor.problems.allInnerTexts()).toEqual([expect.stringContaining(message)]);
  expect(await editor.problems.innerText()).toContain("Ln 3, Col 10");

  await editor.editCell("wiebull", "fit aarset\n  model: weibull");
  await expect.poll(() => editor.problems.count()).toBe(0);
  await editor.runCell("fit aarset");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ shape: 0.949, scale: 44.91 });
  expect(await editor.errors.count()).toBe(0);
});

test("a missing file is one problem, on the line that names it", async () => {
  const { editor } = workspace;
  await editor.open("missing.relnb");
  await editor.toolbar("Run All");
  await expect
    .poll(async () => (await editor.errors.allInnerTexts()).sort())
    .toEqual([
      expect.stringMatching(/^Cell 2, line 3: No file “lost\.csv”[^\n]*$/),
      expect.stringMatching(/^Line 3: No file “lost\.csv”[^\n]*$/),
    ]);

  await editor.showProblems("missing.relnb");
  await expect.poll(() => editor.problems.allInnerTexts()).toEqual([expect.stringContaining("Ln 3, Col 9")]);
});
