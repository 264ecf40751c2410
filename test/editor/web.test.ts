import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, inject, test as anywhere } from "vitest";
import { usesDesktop } from "./harness/desktop";
import { estimates, fitResult, marks } from "./harness/result";
import { TestWindow, writeFiles } from "./harness/window";
import { exampleText, fenced } from "./harness/workspace";

// These need VS Code in a browser.
const test = anywhere.skipIf(usesDesktop);

const study = (runs) => `simulate\n  model: weibull\n  parameters: shape=2, scale=100\n  size: 200\n  runs: ${runs}`;
const files = {
  "aarset.csv": exampleText("data/aarset.csv"),
  // “時間” in Shift JIS.
  "legacy.csv": Buffer.from("\x8e\x9e\x8a\xd4\n10\n20\n30\n40\n", "latin1"),
  "legacy.relnb": fenced("data old\n  file: legacy.csv\n  encoding: shift_jis", "fit old\n  model: exponential"),
  "study.relnb": fenced(study(100_000)),
};
let window;
let editor;

/** Without its entry for Node, the package can run only in the web-worker host. */
function webOnly(vsix, path) {
  const entries = unzipSync(readFileSync(vsix));
  const manifest = JSON.parse(strFromU8(entries["extension/package.json"]));
  delete manifest.main;
  delete manifest.extensionKind;
  writeFileSync(
    path,
    zipSync({ ...entries, "extension/package.json": strToU8(JSON.stringify(manifest)) }, { level: 0 }),
  );
  return path;
}

/** The browser's workers that the extension host started from a blob: the analyses, their jobs and the server. */
async function countWorkers() {
  const session = await editor.page.context().browser().newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  await session.detach();
  return targetInfos.filter(({ type, title }) => type === "worker" && title.includes("ExtensionHostWorker ->")).length;
}

beforeAll(async () => {
  window = new TestWindow();
  writeFiles(window.folder, files);
  await window.start({ vsix: webOnly(inject("vsix"), join(window.folder, "..", "web.vsix")) });
  editor = window.editor;
});
afterEach(({ task }) => window.pictureFailure({ task }));
afterAll(() => window?.close());

test("on the web, a right-click on a CSV leads to the plots", async () => {
  await editor.rightClick(editor.explorerItem("aarset.csv"), "Analyse life data");
  const result = fitResult(editor);
  expect(await result.locator("p.finding").innerText()).toMatch(/10% fail by .* bathtub/);
  await editor.finished();
  await result.getByRole("tab", { name: "Models" }).click();
  await result.locator('tr[data-model="lai"]').click();
  await expect.poll(() => estimates(result)).toEqual({ a: 0.0624, b: 0.3548, lambda: 0.02332 });
  await expect.poll(() => marks(result, "qq", "symbol").count()).toBe(50);
  await expect.poll(() => marks(result, "hazard", "line").count()).toBeGreaterThan(0);
});

test("on the web, a column in a legacy encoding is completed, fitted and exported", async () => {
  const { page } = editor;
  await editor.open("legacy.relnb");
  await editor.editCell("shift_jis", "data old\n  file: legacy.csv\n  encoding: shift_jis\n  time: ");
  const offer = page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: "時間" });
  // The server may still be starting.
  await expect
    .poll(() => page.keyboard.press("Control+Space").then(() => offer.waitFor({ timeout: 2000 })))
    .toBeUndefined();
  await page.keyboard.press("Tab");
  await editor.runCell("fit old");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ rate: 0.04 });

  await editor.palette("Bathtub: Export report");
  const input = page.locator(".quick-input-box input");
  const report = join(window.folder, "legacy.html");
  await expect.poll(() => input.inputValue()).toBe(report);
  // The dialog ignores Enter while it lists the folder.
  const accept = async () => {
    if (await input.isVisible()) await input.press("Enter", { timeout: 1000 });
    return existsSync(report) ? readFileSync(report, "utf8") : "";
  };
  await expect.poll(accept, { interval: 1000 }).toMatch(/time: 時間.*data-plot=.*<svg/s);
});

test("on the web, cancelling a study ends its workers, and the next study runs", async () => {
  await editor.open("study.relnb");
  await editor.runCell("simulate");
  const toast = editor.page.locator(".notification-toast", { hasText: /Running cell 1: \d+%/ });
  await toast.waitFor();
  expect(await countWorkers()).toBeGreaterThan(2);
  await toast.getByRole("button", { name: "Cancel" }).click();
  await editor.page.locator(".statusbar-item", { hasText: "Bathtub" }).waitFor({ state: "hidden" });
  // Only the language server is left.
  await expect.poll(countWorkers).toBe(1);

  await editor.editCell("simulate", study(50));
  await editor.runCell("simulate");
  await editor.outputs.locator(".bathtub-result", { hasText: /bias/i }).waitFor();
  expect(await editor.errors.count()).toBe(0);
});
