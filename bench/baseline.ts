// The build with ten models, which the targets for the default fit and the papers' studies are ratios to.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const COMMIT = "052f74c";
const FOLDER = join(".cache", `baseline-${COMMIT}`);

export const NO_BASELINE = `not compared: git history lacks commit ${COMMIT}. Run in a full clone, or \`git fetch --unshallow\``;

/** The folder of its bundles, built on first use with today's packages. Nothing when git cannot supply the commit. */
export function baselineBuild(): string | undefined {
  const [bundles, finished] = [join(FOLDER, "dist"), join(FOLDER, "built")];
  if (existsSync(finished)) return bundles;
  const paths = ["src", "scripts", "package.json", "tsconfig.json"];
  const archive = spawnSync("git", ["archive", COMMIT, ...paths], { maxBuffer: 1 << 28 });
  if (archive.status !== 0) return undefined;
  mkdirSync(FOLDER, { recursive: true });
  const inFolder = (program: string, args: string[], input?: Buffer): void => {
    const { status, stderr, error } = spawnSync(program, args, { cwd: FOLDER, input, encoding: "utf8" });
    if (status !== 0) throw new Error(`Commit ${COMMIT} could not be built in ${FOLDER}:\n${error?.message ?? stderr}`);
  };
  inFolder("tar", ["-x"], archive.stdout);
  if (!existsSync(join(FOLDER, "node_modules"))) {
    symlinkSync(resolve("node_modules"), join(FOLDER, "node_modules"), "junction");
  }
  // That build read workbooks with a package that is no longer installed. Nothing asks it to read one.
  const workbookReader = join(FOLDER, "src/node_modules/read-excel-file");
  mkdirSync(workbookReader, { recursive: true });
  writeFileSync(join(workbookReader, "universal.js"), 'export default () => { throw new Error("No workbooks."); };');
  inFolder(process.execPath, ["--import", "tsx", "scripts/build.ts", "cli"]);
  writeFileSync(finished, "");
  return bundles;
}
