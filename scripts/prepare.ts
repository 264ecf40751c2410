// Builds what the npm package holds: the command line, the library and its types.
import { buildBundles } from "./lib/bundles";
import { writeDeclarations } from "./lib/declarations";
import { writeNotices } from "./lib/notices";
import { runScript } from "./lib/run-script";

runScript(async () => {
  writeNotices(await buildBundles(["cli", "library"]));
  writeDeclarations();
});
