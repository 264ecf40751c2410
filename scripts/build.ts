// npm run build [-- BUNDLE...]
import { buildBundles } from "./lib/bundles";
import { runScript } from "./lib/run-script";

const names = process.argv.slice(2);
runScript(async () => {
  await buildBundles(names.length > 0 ? names : undefined);
});
