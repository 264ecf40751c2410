import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inject, vi, type TestContext } from "vitest";
import { root } from "../../../scripts/lib/paths";
import type { Editor } from "./editor";
import { launchEditor, type LaunchOptions } from "./launch";
import type { Actions } from "./remote-extension";

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A VS Code on a temporary folder, with a way to call its API. */
export class TestWindow {
  editor!: Editor;
  private readonly scratch = realpathSync.native(mkdtempSync(join(tmpdir(), "bathtub workspace ")));
  private readonly mailbox = join(this.scratch, "mailbox");
  readonly folder = join(this.scratch, "life data");

  async start(options: Partial<LaunchOptions> = {}): Promise<void> {
    for (const folder of [this.mailbox, this.folder]) mkdirSync(folder, { recursive: true });
    this.editor = await launchEditor({
      vsix: inject("vsix"),
      otherExtensions: [inject("remoteVsix")],
      folder: this.folder,
      ...options,
      settings: { "bathtubTests.mailbox": this.mailbox, ...options.settings },
    });
  }

  /** Has `remote-extension.ts` do something inside VS Code. */
  async remote<Name extends keyof Actions>(
    action: Name,
    ...values: Parameters<Actions[Name]>
  ): Promise<Awaited<ReturnType<Actions[Name]>>> {
    const request = join(this.mailbox, `${randomUUID()}.request`);
    writeFileSync(`${request}.unsent`, JSON.stringify({ action, values }));
    renameSync(`${request}.unsent`, request);
    const reply = await vi.waitFor(() => readFileSync(`${request}.reply`, "utf8"), { timeout: 90_000, interval: 20 });
    const { value, error } = JSON.parse(reply);
    if (error !== undefined) throw new Error(error);
    return value;
  }

  async pictureFailure({ task }: Pick<TestContext, "task">): Promise<void> {
    if (task.result?.state !== "fail") return;
    const path = join(root, ".cache/failures", `${task.name.replace(/\W+/g, "-")}.png`);
    await this.editor.page.screenshot({ path });
    console.log(`The window at the failure: ${path}`);
  }

  async tidy(): Promise<void> {
    await this.editor.page.keyboard.press("Escape");
    await this.remote("tidy");
    while (await this.editor.dialog.isVisible()) await this.editor.dialog.press("Escape");
  }

  async close(): Promise<void> {
    await this.editor?.close();
    rmSync(this.scratch, { recursive: true, maxRetries: 5 });
  }
}
