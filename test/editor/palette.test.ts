import { expect, test } from "vitest";
import { estimates, fitResult, rankedModels, unrankedModels } from "./harness/result";
import { exampleText, useEditor } from "./harness/workspace";

const workspace = useEditor({
  "wang.csv": exampleText("data/wang.csv"),
  "notes.log": "10 20 30 40+\nThe test ran in 2024.\n",
});

test("Enter three times fits every model to an example", async () => {
  const { editor } = workspace;
  await editor.palette("Bathtub: Fit modified Weibull");
  expect(await editor.answer("Which data?")).toContain("Aarset");
  expect(await editor.answer("Which model?")).toContain("all");
  expect(await editor.answer("Which method?")).toContain("mle");

  const result = fitResult(editor);
  await expect.poll(() => estimates(result)).toEqual({ shape1: 0.7025, scale1: 61.66, shape2: 82.33, scale2: 84.91 });
  await editor.finished();
  expect(new Set([...(await rankedModels(result)), ...(await unrankedModels(result))]).size).toBe(18);

  await result.getByRole("combobox", { name: "Model" }).selectOption("Modified Weibull (Sarhan and Zaindin 2009)");
  await expect.poll(() => estimates(result)).toEqual({ alpha: 0.01651, beta: 1.244e-168, gamma: 87.03 });
});

test("the open table is fitted with the chosen model", async () => {
  const { editor } = workspace;
  await editor.open("wang.csv");
  await editor.palette("Bathtub: Fit modified Weibull");
  expect(await editor.answer("Which data?")).toContain("The open table");
  await editor.answer("Which model?", "xie");
  await editor.answer("Which method?");

  await expect.poll(() => estimates(fitResult(editor))).toEqual({ alpha: 134, lambda: 0.002546, beta: 0.7523 });
  expect(workspace.read("wang.relnb")).toContain("fit wang\n  model: xie\n  method: mle\n");
});

test("only the selected numbers are fitted", async () => {
  const { editor } = workspace;
  await editor.open("notes.log");
  await editor.palette("Expand Line Selection");
  await editor.palette("Bathtub: Fit modified Weibull");
  expect(await editor.answer("Which data?")).toContain("The selected numbers");
  await editor.answer("Which model?", "exponential");
  await editor.answer("Which method?");

  // Three failures in a total time of 100.
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ rate: 0.03 });
});

test("a file can be browsed for", async () => {
  const { editor } = workspace;
  await editor.palette("Bathtub: Fit modified Weibull");
  await editor.answer("Which data?", "A file");
  await editor.browseTo(workspace.path("wang.csv"));
  await editor.answer("Which model?", "lognormal");
  await editor.answer("Which method?");

  await expect.poll(() => estimates(fitResult(editor))).toEqual({ mu: 4.635, sigma: 1.252 });
});

test("a test is planned from a few numbers, and a bad one is refused where it is typed", async () => {
  const { editor } = workspace;
  await editor.palette("Bathtub: Plan a demonstration test");
  await editor.type("What reliability", "90");
  await editor.page.locator(".quick-input-message", { hasText: "not a bare 90" }).waitFor();
  await editor.type("What reliability", "90%");
  await editor.type("At what age?", "100");
  await editor.type("With what confidence?", "95%");
  await editor.type("What Weibull shape", "1.5");
  await editor.answer("Which is fixed?", "The time");
  await editor.type("How long can each unit run?", "48");

  // ln 0.05 / (0.48^1.5 · ln 0.9) is 85.5.
  const result = editor.outputs.locator(".bathtub-result", { hasText: "Chance of passing" });
  expect(await result.innerText()).toContain("Test 86 units for a time of 48 each.");
});

test("a new notebook runs as it is, and asks to be saved before it reads a file beside it", async () => {
  const { editor } = workspace;
  await editor.palette("Bathtub: New reliability notebook");
  expect(await fitResult(editor).locator(".reading").innerText()).toMatch(/12 units.*9 failures, 3 suspensions/);

  await editor.editCell("data lab", "data lab\n  file: wang.csv");
  await editor.toolbar("Run All");
  await expect.poll(() => editor.errors.allInnerTexts()).toContainEqual(expect.stringContaining("Save the notebook"));
});
