// npm start: builds, prints the Aarset fit, and opens the example notebook.
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { serveEditor } from "./lib/code-server";
import { root } from "./lib/paths";
import { findProgram, isFile, run } from "./lib/programs";
import { runScript } from "./lib/run-script";
import { buildVsix } from "./lib/vsix";

const examples = join(root, "examples");
const notebook = join(examples, "aarset.relnb");
const vsix = join(root, "dist/bathtub.vsix");

/** On macOS, VS Code is on the PATH only for those who have asked. */
const macCommand = "/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code";

function openInEditor(editor: string): void {
  console.log(`\nInstalling Bathtub in your VS Code (${editor}) and opening the example.`);
  run(editor, ["--install-extension", vsix, "--force"]);
  run(editor, ["--new-window", examples, notebook], { stdio: "inherit" });
}

async function serveInBrowser(): Promise<void> {
  console.log("\nNo VS Code was found, so one will be served to your browser.");
  const password = randomBytes(16).toString("hex");
  const server = await serveEditor({ vsix, password });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void server.stop());
  console.log(`\n  Address:  ${server.address(examples, notebook)}\n  Password: ${password}\n`);
  console.log("Ctrl+C here stops the server.");
  await server.ended;
}

runScript(async () => {
  await buildVsix(vsix);
  console.log("\n$ bathtub fit examples/data/aarset.csv\n");
  run(process.execPath, ["dist/cli.js", "fit", "examples/data/aarset.csv"], { cwd: root, stdio: "inherit" });

  const editor = findProgram("code", "code-insiders", "codium") ?? [macCommand].find(isFile);
  if (editor === undefined) await serveInBrowser();
  else openInEditor(editor);
});
