// npm run package
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { name, version } from "../package.json";
import { root } from "./lib/paths";
import { runScript } from "./lib/run-script";
import { buildVsix } from "./lib/vsix";

const LIMIT_BYTES = 4_000_000;

runScript(async () => {
  const path = join(root, `${name}-${version}.vsix`);
  await buildVsix(path);
  const { size } = statSync(path);
  if (size < LIMIT_BYTES) return;
  rmSync(path);
  throw new Error(
    `The package has ${size} bytes, and must stay under ${LIMIT_BYTES}. See what grew in the list above.`,
  );
});
