import { spawn } from "node:child_process";
import { EventEmitter } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import * as vscode from "vscode";

vi.mock("vscode", () => ({ env: { openExternal: vi.fn() } }));
vi.mock("node:child_process", () => ({
  spawn: vi.fn(() => {
    const child = Object.assign(new EventEmitter(), { unref() {} });
    setImmediate(() => child.emit("spawn"));
    return child;
  }),
}));

const realSystem = process.platform;
const pretend = (system: string) => Object.defineProperty(process, "platform", { value: system });

async function openOn(system: string, fsPath: string) {
  vi.resetModules();
  pretend(system);
  const { openInBrowser } = await import("../../src/extension/sharing/open-in-browser");
  await openInBrowser({ scheme: "file", fsPath } as vscode.Uri);
}

afterEach(() => {
  pretend(realSystem);
  vi.clearAllMocks();
});

test.each(["C:\\Users\\Müller\\pumps.html", "C:\\Users\\山田\\R&D, 100% #1\\pumps.html"])(
  "Windows is given %s as it is written, and no shell reads it",
  async (path) => {
    await openOn("win32", path);
    expect(spawn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/\\explorer\.exe$/), [`"${path}"`], {
      windowsVerbatimArguments: true,
      detached: true,
      stdio: "ignore",
    });
    expect(vscode.env.openExternal).not.toHaveBeenCalled();
  },
);

test("on macOS, VS Code opens the file", async () => {
  await openOn("darwin", "/Users/Müller/pumps.html");
  expect(vscode.env.openExternal).toHaveBeenCalledExactlyOnceWith({
    scheme: "file",
    fsPath: "/Users/Müller/pumps.html",
  });
  expect(spawn).not.toHaveBeenCalled();
});
