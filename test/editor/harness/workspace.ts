import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, afterEach, beforeAll, inject } from "vitest";
import { root } from "../../../scripts/lib/paths";
import type { Editor } from "./editor";
import { launchEditor, type LaunchOptions } from "./launch";

export const exampleText = (path: string) => readFileSync(join(root, "examples", path), "utf8");

export const fenced = (...cells: string[]) => cells.map((cell) => "```bathtub\n" + cell + "\n```\n").join("\n");

/** One VS Code for a file of tests, on a temporary folder of these files. Editors are closed after each test. */
export function useEditor(
  files: Record<string, string | Uint8Array>,
  openAtStart?: string,
  settings?: LaunchOptions["settings"],
) {
  const folder = mkdtempSync(join(tmpdir(), "bathtub workspace "));
  let editor: Editor;

  beforeAll(async () => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    editor = await launchEditor({
      vsix: inject("vsix"),
      folder,
      settings,
      file: openAtStart && join(folder, openAtStart),
    });
  });

  afterEach(async ({ task }) => {
    if (task.result?.state === "fail") {
      const path = join(root, ".cache/failures", `${task.name.replace(/\W+/g, "-")}.png`);
      await editor.page.screenshot({ path });
      console.log(`The window at the failure: ${path}`);
    }
    await editor.discardEditors();
  });

  afterAll(async () => {
    await editor?.close();
    rmSync(folder, { recursive: true });
  });

  return {
    get editor() {
      return editor;
    },
    path: (name: string) => join(folder, name),
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
  };
}
