// npm run test:editor:latest [-- FILE...]
import { root } from "./lib/paths";
import { run } from "./lib/programs";
import { runScript } from "./lib/run-script";

runScript(async () => {
  const args = ["node_modules/vitest/vitest.mjs", "run", "--project", "editor", ...process.argv.slice(2)];
  run(process.execPath, args, { cwd: root, stdio: "inherit", env: { ...process.env, BATHTUB_VSCODE: "1.139" } });
});
