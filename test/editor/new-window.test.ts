// What only a window of its own can show. It starts untrusted, on two folders, and these tests follow it in order.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { TOOL_NAME } from "../../src/extension/names";
import { estimates, fitResult } from "./harness/result";
import { TestWindow, writeFiles } from "./harness/window";
import { exampleText, fenced } from "./harness/workspace";

const cellFor = (file: string) => `data few\n  file: ${file}\nfit few\n  model: exponential\n  plot: none`;

let window: TestWindow;
const path = (name: string) => join(window.folder, name);
const askTool = (file: string) => window.remote("invokeTool", TOOL_NAME, { cell: cellFor(file) });
const results = () => window.editor.outputs.locator(".bathtub-result");

beforeAll(async () => {
  window = new TestWindow();
  writeFiles(window.folder, {
    "plants.code-workspace": JSON.stringify({ folders: [{ path: "north" }, { path: "south" }] }),
    "north/aarset.relnb": exampleText("aarset.relnb"),
    "north/data/aarset.csv": exampleText("data/aarset.csv"),
    "north/few.csv": "time\n10\n20\n30\n",
    "south/few.csv": "time\n10\n20\n30\n40\n",
    "south/more.csv": "time\n10\n20\n30\n40\n50\n",
    "south/south.relnb": fenced(cellFor("few.csv")),
  });
  await window.start({
    folder: path("plants.code-workspace"),
    file: path("north/aarset.relnb"),
    asksForTrust: true,
    settings: { "bathtub.runOnOpen": true, "security.workspace.trust.startupPrompt": "never" },
  });
});
afterEach(({ task }) => window.pictureFailure({ task }));
afterAll(() => window.close());

describe("on the first run, in Restricted Mode", () => {
  test("the example that npm start opens is a notebook from the first moment", async () => {
    const { editor } = window;
    await editor.notebook.locator(".view-line").first().waitFor();
    expect(await editor.tab("aarset.relnb").count()).toBe(1);
  });

  test("the tool for assistants refuses", async () => {
    expect(await askTool("more.csv")).toMatch(/^Nothing was run, since the workspace is in Restricted Mode/);
  });

  test("no report is exported", async () => {
    const { editor } = window;
    await editor.palette("Bathtub: Export report");
    await editor.toast("cannot be exported in Restricted Mode").waitFor();
    expect(readdirSync(path("north")).sort()).toEqual(["aarset.relnb", "data", "few.csv"]);
  });

  test("the example runs only once the workspace is trusted, and then without a mistake", async () => {
    const { editor } = window;
    // The extension has answered twice by now, so a run on opening would have begun.
    expect(await editor.cellStates.count()).toBe(0);
    expect(await results().count()).toBe(0);
    expect(await editor.dialog.count()).toBe(0);

    await editor.toast("Restricted Mode").getByRole("button", { name: "Manage Workspace Trust" }).click();
    await editor.page
      .locator(".workspace-trust-editor")
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await editor.page.locator(".workspace-trust-editor.trusted").waitFor();
    // It is a tab in VS Code 1.100, and covers the window in 1.139.
    await editor.palette("View: Close Editor");
    await editor.activeTab.and(editor.tab("aarset.relnb")).waitFor();
    // An output that is off the screen is not drawn.
    await editor.page.setViewportSize({ width: 1400, height: 4500 });
    await expect.poll(() => results().count()).toBe(3);
    await editor.finished();
    expect(await editor.errors.count()).toBe(0);
    expect(await editor.tab("aarset.relnb").count()).toBe(1);
    expect(await editor.isDirty()).toBe(false);
  });
});

describe("with several folders", () => {
  test("a notebook reads the file beside it, and not the first folder's", async () => {
    const { editor } = window;
    await window.tidy();
    await editor.page.setViewportSize({ width: 1400, height: 1200 });
    await window.remote("reveal", path("south/south.relnb"));
    await editor.open("south.relnb");
    // Four failures in a total time of 100. The other file would give 3/60.
    await expect.poll(() => estimates(fitResult(editor))).toEqual({ rate: 0.04 });
  });

  test("the tool finds a file in any folder, and does not choose between two", async () => {
    expect(await askTool("more.csv")).toMatch(/^5 units from more\.csv/);
    expect(await askTool("few.csv")).toMatch(/^Line 2: “few\.csv” fits .*north.* and .*south.*Give the full path/);
    expect(await askTool(path("south/few.csv"))).toMatch(/^4 units from/);
  });
});
