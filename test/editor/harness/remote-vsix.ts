import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const manifest = {
  name: "remote",
  publisher: "bathtub-tests",
  version: "1.0.0",
  engines: { vscode: "^1.100.0" },
  main: "main.js",
  files: ["main.js"],
  activationEvents: ["onStartupFinished"],
  capabilities: { untrustedWorkspaces: { supported: true } },
  contributes: { configuration: { properties: { "bathtubTests.mailbox": { type: "string" } } } },
};

/** Packs `remote-extension.ts` in a folder of its own. */
export async function buildRemoteVsix(folder: string, packagePath: string): Promise<void> {
  await build({
    entryPoints: [join(__dirname, "remote-extension.ts")],
    outfile: join(folder, manifest.main),
    bundle: true,
    platform: "node",
    external: ["vscode"],
  });
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
}
