import { expect, test } from "vitest";
import { exampleText, useEditor } from "./harness/workspace";

const files = { "aarset.relnb": exampleText("aarset.relnb"), "data/aarset.csv": exampleText("data/aarset.csv") };
const workspace = useEditor(files, "aarset.relnb");

test("the example that npm start opens is a notebook from the first moment, and runs without a mistake", async () => {
  const { editor } = workspace;
  await editor.notebook.locator(".view-line").first().waitFor();
  // An output that is off the screen is not drawn.
  await editor.page.setViewportSize({ width: 1400, height: 4500 });
  await editor.toolbar("Run All");

  await expect.poll(() => editor.outputs.locator(".bathtub-result").count()).toBe(3);
  expect(await editor.errors.count()).toBe(0);
  expect(await editor.tab("aarset.relnb").count()).toBe(1);
  expect(await editor.isDirty()).toBe(false);
});
