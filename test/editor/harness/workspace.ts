import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, test } from "vitest";
import { root } from "../../../scripts/lib/paths";
import { TOOL_NAME } from "../../../src/extension/names";
import { defaultSettings, defaultSize } from "./launch";
import { TestWindow, writeFiles, type Files } from "./window";

export const exampleText = (path: string) => readFileSync(join(root, "examples", path), "utf8");

export const fenced = (...cells: string[]) => cells.map((cell) => "```bathtub\n" + cell + "\n```\n").join("\n");

/** The files of tests run in one worker, so this window starts once and closes after the last of them. */
// eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
const withWindow = test.extend("shared", { scope: "worker" }, async ({}, { onCleanup }) => {
  const window = new TestWindow();
  onCleanup(() => window.close());
  await window.start();
  return window;
});

/**
 * Gives a file of tests the shared VS Code, with these files in view and these settings. They are in a new subfolder of
 * the workspace, because VS Code remembers a notebook by its path for minutes after it is closed.
 */
export function useEditor(files: Files, settings: Partial<typeof defaultSettings> = {}) {
  let window: TestWindow;
  let folder: string;
  const path = (name: string) => join(folder, name);

  withWindow.beforeAll(async ({ shared }) => {
    window = shared;
    folder = mkdtempSync(join(window.folder, "tests-"));
    writeFiles(folder, files);
    await window.remote("configure", settings);
    await window.remote("reveal", path(Object.keys(files)[0] ?? ""));
  });

  afterEach(async ({ task }) => {
    await window.pictureFailure({ task });
    await window.tidy();
    await window.editor.page.setViewportSize(defaultSize);
  });

  afterAll(async () => {
    const changed = Object.entries(defaultSettings).filter(([name]) => name in settings);
    await window?.remote("configure", Object.fromEntries(changed));
  });

  return {
    get editor() {
      return window.editor;
    },
    path,
    read: (name: string) => readFileSync(path(name), "utf8"),
    askTool: (cell: unknown, cancelAfterMilliseconds?: number) =>
      window.remote("invokeTool", TOOL_NAME, { cell }, cancelAfterMilliseconds),
  };
}
