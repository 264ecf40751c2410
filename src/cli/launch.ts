// The command's first file. Compiling the rest takes longer than most fits do, so the build leaves V8's bytecode beside it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "commands.js");

/** Bytecode suits only the kind of Node that made it. Any other finds none, and compiles as usual. */
export const bytecodeFile = join(__dirname, `commands-${process.version}-${process.platform}-${process.arch}.bytecode`);

export const script = new Script(`(function (require, __dirname) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});

(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
