import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureCodeServer } from "../../../scripts/lib/code-server-install";
import { buildVsix } from "../../../scripts/lib/vsix";
import { ensureBrowser } from "./browser";

declare module "vitest" {
  interface ProvidedContext {
    vsix: string;
  }
}

/** Does the slow things once, outside any test's time limit. */
export default async function setup(project: TestProject): Promise<() => void> {
  ensureBrowser();
  ensureCodeServer();
  const folder = mkdtempSync(join(tmpdir(), "bathtub-vsix-"));
  const vsix = join(folder, "bathtub.vsix");
  await buildVsix(vsix);
  project.provide("vsix", vsix);
  return () => rmSync(folder, { recursive: true });
}
