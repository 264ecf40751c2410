import { createVSIX } from "@vscode/vsce";
import { buildBundles } from "./bundles";
import { writeNotices } from "./notices";
import { root } from "./paths";

/** Builds the bundles and packs them as an extension. */
export async function buildVsix(packagePath: string): Promise<void> {
  writeNotices(await buildBundles());
  await createVSIX({
    cwd: root,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
