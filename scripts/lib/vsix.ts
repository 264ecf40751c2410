import { createVSIX } from "@vscode/vsce";
import manifest from "../../package.json";
import { root } from "./paths";

/** Packs the extension. vsce first builds it, through `vscode:prepublish`. */
export async function buildVsix(packagePath: string): Promise<void> {
  await createVSIX({
    cwd: root,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: "repository" in manifest,
  });
}
