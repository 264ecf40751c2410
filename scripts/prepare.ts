// npm runs this before it packs the command line, or installs it from a git URL.
import { buildBundles } from "./lib/bundles";
import { writeNotices } from "./lib/notices";
import { runScript } from "./lib/run-script";

runScript(async () => writeNotices(await buildBundles(["cli"])));
