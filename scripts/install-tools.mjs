// In a global install from a git URL, npm runs `prepare` without the tools that build. So this is plain JavaScript.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/tsx")) {
  const here = ["--global=false", "--location=project", "--prefix", "."];
  const flags = ["--include=dev", "--ignore-scripts", "--no-save", "--no-audit", "--no-fund"];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, "install", ...here, ...flags], {
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}
