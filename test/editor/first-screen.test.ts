import { join } from "node:path";
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { root } from "../../scripts/lib/paths";
import { fitResult, marks } from "./harness/result";
import { exampleText, fenced, useEditor } from "./harness/workspace";

const workspace = useEditor({
  "aarset.csv": exampleText("data/aarset.csv"),
  "wang.csv": exampleText("data/wang.csv"),
  "wang.relnb": fenced("data wang\n  file: wang.csv\nfit wang\n  model: all"),
});

const plotNames = (result: Locator) =>
  result.locator("figure:has(svg)").evaluateAll((figures) => figures.map((figure) => figure.getAttribute("data-plot")));

async function edgesOf(element: Locator) {
  const box = await element.boundingBox();
  if (!box) throw new Error("It is not on the page.");
  return { left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height };
}

test("on a laptop, a right-click shows the finding and three whole plots with no scrolling", async () => {
  const { editor } = workspace;
  await editor.page.setViewportSize({ width: 1440, height: 900 });
  await editor.rightClick(editor.explorerItem("aarset.csv"), "Analyse life data");
  const result = fitResult(editor);
  await expect.poll(() => plotNames(result)).toEqual(["qq", "hazard", "region"]);
  await editor.finished();
  await editor.screenshot(join(root, ".cache/first-screen.png"));

  expect(await result.locator("p.finding").innerText()).toMatch(/10% fail by .* bathtub/);
  const frame = await edgesOf(editor.notebook.locator(".cell-list-container"));
  expect(frame.bottom).toBeLessThanOrEqual(900);
  const plots = await result.locator("figure").all();
  // With the cell's first line in view, nothing has been scrolled.
  const cell = editor.codeCell("aarset").locator(".view-line").first();
  for (const element of [cell, result.locator("p.finding"), ...plots]) {
    const { left, top, right, bottom } = await edgesOf(element);
    expect(
      Math.min(left - frame.left, top - frame.top, frame.right - right, frame.bottom - bottom),
    ).toBeGreaterThanOrEqual(0);
  }
  for (const plot of plots) expect((await plot.locator("svg").boundingBox())?.width).toBeGreaterThan(260);
});

test("a plot is switched in place by mouse and by keyboard, and the cell is left alone", async () => {
  const { editor } = workspace;
  const { keyboard } = editor.page;
  await editor.open("wang.relnb");
  await editor.toolbar("Run All");
  await editor.finished();
  const result = fitResult(editor);
  const menu = (name: string) => result.getByRole("combobox", { name });

  // A browser's own list of options is out of the test's reach: a click must reach the menu, and the choice is made for it.
  await menu("Plot 1").click({ trial: true });
  await menu("Plot 1").selectOption("probability");
  await expect.poll(() => plotNames(result)).toEqual(["probability", "hazard", "region"]);
  await expect.poll(() => marks(result, "probability", "symbol").count()).toBeGreaterThanOrEqual(18);
  const paper = result.locator('[data-plot="probability"]');
  const lines = await marks(result, "probability", "line").count();
  await paper.getByRole("button", { name: "Overlay" }).click();
  await expect.poll(() => marks(result, "probability", "line").count()).toBeGreaterThan(lines);

  await menu("Plot 2").press("ArrowDown");
  await expect.poll(() => plotNames(result)).toEqual(["probability", "reliability", "region"]);
  await keyboard.press("ArrowDown");
  await expect.poll(() => plotNames(result)).toEqual(["probability", "cdf", "region"]);
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await result.locator('[data-plot="cdf"]').getByRole("button", { pressed: true }).waitFor();

  await result.getByRole("tab", { name: "Answers" }).press("ArrowRight");
  await result.locator("table.parameters").waitFor();
  expect(await editor.isDirty()).toBe(false);
});
