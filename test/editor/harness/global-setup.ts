import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureCodeServer } from "../../../scripts/lib/code-server-install";
import { buildVsix } from "../../../scripts/lib/vsix";
import { ensureBrowser } from "./browser";
import { usesDesktop } from "./desktop";
import { buildRemoteVsix } from "./remote-vsix";

declare module "vitest" {
  interface ProvidedContext {
    vsix: string;
    remoteVsix: string;
  }
}

/** Does the slow things once, outside any test's time limit. */
export default async function setup(project: TestProject): Promise<() => void> {
  if (!usesDesktop) {
    ensureBrowser();
    ensureCodeServer();
  }
  const folder = mkdtempSync(join(tmpdir(), "bathtub-vsix-"));
  const vsix = join(folder, "bathtub.vsix");
  await buildVsix(vsix);
  project.provide("vsix", vsix);
  const remoteVsix = join(folder, "remote.vsix");
  await buildRemoteVsix(join(folder, "remote"), remoteVsix);
  project.provide("remoteVsix", remoteVsix);
  return () => rmSync(folder, { recursive: true });
}
