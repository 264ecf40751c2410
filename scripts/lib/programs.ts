import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { statSync } from "node:fs";
import { delimiter, join } from "node:path";

const onWindows = process.platform === "win32";

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const endings = onWindows ? [".exe", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((end) => join(folder, name + end))))
    .find(isFile);
}

/** Runs a program to its end. If it fails, the error carries whatever it printed. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const settings = { maxBuffer: Infinity, ...options };
  const command = [program, ...args].map((word) => `"${word}"`).join(" ");
  // Windows starts a .cmd file only through its shell.
  const { status, error, stdout, stderr } = program.endsWith(".cmd")
    ? spawnSync(command, { ...settings, shell: true })
    : spawnSync(program, args, settings);
  if (status !== 0) {
    throw new Error([`This failed: ${command}`, error?.message, stdout, stderr].filter(Boolean).join("\n"));
  }
}
