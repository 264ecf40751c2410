// vsce runs this before it packs or publishes the extension.
import { buildBundles } from "./lib/bundles";
import { writeNotices } from "./lib/notices";
import { runScript } from "./lib/run-script";

runScript(async () => writeNotices(await buildBundles()));
