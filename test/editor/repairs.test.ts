import { expect, test } from "vitest";
import { exampleText, useEditor } from "./harness/workspace";

const workspace = useEditor({ "valve-seats.csv": exampleText("data/valve-seats.csv") });

test("a repair history goes from a right-click, through its question, to the trend", async () => {
  const { editor } = workspace;
  await editor.rightClick(editor.explorerItem("valve-seats.csv"), "Analyse life data");
  await editor.answer("Choose an answer", "Repairs of one machine");

  // Nelson 1995: 48 replacements in 41 engines.
  const result = editor.outputs.locator(".bathtub-result");
  expect(await result.locator(".reading").innerText()).toMatch(/41 systems from valve-seats\.csv: 48 repairs/);
  expect(await result.locator(".finding").first().innerText()).toContain("Repairs are becoming more frequent");
  await result.locator('figure[data-plot="mcf"] svg').waitFor();
  expect(workspace.read("valve-seats.relnb")).toContain("  system: engine\n");
});
