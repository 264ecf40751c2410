import { spawn } from "node:child_process";
import { once } from "node:events";
import { win32 } from "node:path";

/**
 * Opens a file in its usual program, by its path. VS Code's `openExternal` would hand Windows a percent-encoded URL, in
 * which it does not find a folder such as “Müller”.
 */
export async function openOnWindows(path: string): Promise<void> {
  const explorer = win32.join(process.env.SystemRoot ?? "C:\\Windows", "explorer.exe");
  // Explorer splits at a comma that is not in quotes, and no Windows path holds a quote. Its exit status means nothing.
  const child = spawn(explorer, [`"${path}"`], { windowsVerbatimArguments: true, detached: true, stdio: "ignore" });
  child.unref();
  await once(child, "spawn");
}
