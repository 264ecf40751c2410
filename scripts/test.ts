// npm test. The editor's tests often wait, so the other checks run beside them, in the time that they leave.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { root } from "./lib/paths";
import { runScript } from "./lib/run-script";

interface Outcome {
  readonly script: string;
  readonly passed: boolean;
  readonly heldOutput: Buffer;
}

/** The output of a script that `leads` is held back, so that two do not print at once. */
async function npmRun(script: string, { leads }: { readonly leads: boolean }): Promise<Outcome> {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this with “npm test”.");
  const child = spawn(process.execPath, [npm, "run", script], { cwd: root, stdio: leads ? "pipe" : "inherit" });
  if (!leads && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  const chunks: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => chunks.push(chunk));
  const [status] = (await once(child, "close")) as [number | null];
  return { script, passed: status === 0, heldOutput: Buffer.concat(chunks) };
}

runScript(async () => {
  const inEditor = npmRun("test:editor", { leads: true });
  const outcomes = [await npmRun("lint", { leads: false }), await npmRun("test:unit", { leads: false })];
  console.log("Waiting for the tests in the editor. The first run installs it, which takes a few minutes more.");
  const editor = await inEditor;
  process.stdout.write(editor.heldOutput);
  const failed = [...outcomes, editor].filter(({ passed }) => !passed);
  for (const { script } of failed) console.error(`Failed: npm run ${script}`);
  process.exitCode = failed.length > 0 ? 1 : 0;
});
