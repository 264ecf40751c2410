import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths";

const RUN_AND_SAVE = `const { script, bytecodeFile } = require(process.argv[1]);
  process.on("exit", () => require("node:fs").writeFileSync(bytecodeFile, script.createCachedData()));`;

/** For `src/cli/launch.ts`. V8 compiles a function only when it is called, so a fit is run first. */
export function writeBytecode(folder: string): void {
  // V8 would take old bytecode for any new source of the same length.
  for (const name of readdirSync(folder)) if (name.endsWith(".bytecode")) rmSync(join(folder, name));
  const fit = ["fit", join(root, "examples/data/aarset.csv"), "--model", "weibull"];
  execFileSync(process.execPath, ["--eval", RUN_AND_SAVE, join(folder, "cli.js"), ...fit]);
}
