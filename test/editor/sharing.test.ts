import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleText, fenced, useEditor } from "./harness/workspace";

const cells = ["data wang\n  file: wang.csv", "fit wang\n  model: weibull\n  plot: hazard"];
const workspace = useEditor({
  "wang.csv": exampleText("data/wang.csv"),
  "study.relnb": `# Devices\n\n${fenced(...cells, "fit wang\n  model: weibul")}`,
});

/** Accepts the name that the save dialog suggests, and gives the file's bytes. */
async function acceptSaving(name) {
  const input = workspace.editor.page.locator(".quick-input-box input");
  await expect.poll(() => input.inputValue(), { timeout: 30_000 }).toBe(workspace.path(name));
  // The dialog ignores Enter while it lists the folder.
  await expect
    .poll(
      async () => {
        if (await input.isVisible()) await input.press("Enter", { timeout: 1000 }).catch(() => undefined);
        return existsSync(workspace.path(name)) && readFileSync(workspace.path(name)).length;
      },
      { timeout: 60_000, interval: 200 },
    )
    .toBeGreaterThan(0);
  return readFileSync(workspace.path(name));
}

test("a report is exported from unsaved text, and a plot is copied and saved by keyboard", async () => {
  const { editor } = workspace;
  await editor.open("study.relnb");
  await editor.editCell("hazard", "fit wang\n  model: exponential\n  plot: cdf");
  await editor.palette("Bathtub: Export report");
  const html = String(await acceptSaving("study.html"));
  await editor.toast("1 cell has a mistake").waitFor();
  expect(html).toContain("<h1>Devices</h1>");
  expect(html).toMatch(/data-plot="cdf".*<svg/);
  expect(html).not.toContain('data-plot="hazard"');
  expect(html).toMatch(/class="mistake".*At “model: weibul”.*Did you mean/);

  await editor.toolbar("Run All");
  await editor.finished();
  const button = (name) => editor.outputs.locator('figure[data-plot="cdf"]').getByRole("button", { name });

  await button("Copy numbers").press("Enter");
  await button("Copied").waitFor();
  const copied = await editor.page.evaluate("navigator.clipboard.readText()");
  expect(copied).toMatch(/^Curve\tAge\tShare failed\tLower 95%\tUpper 95%\nexponential\t/);

  await button("Save SVG").press("Enter");
  expect(String(await acceptSaving("study-cdf.svg"))).toMatch(/^<svg .*fill="white".*#0072b2.*>Share failed</s);

  await button("Save PNG").press("Space");
  const png = await acceptSaving("study-cdf.png");
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(1440);
});
