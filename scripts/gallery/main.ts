// npm run gallery [-- CASE...]
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { analyse } from "../../src/analysis/analyse";
import type { Host } from "../../src/analysis/host";
import { runJob } from "../../src/analysis/jobs";
import { checkCells } from "../../src/language/checker";
import { root } from "../lib/paths";
import { runScript } from "../lib/run-script";
import { cases, readCaseFile } from "./cases";
import { indexHtml, pageHtml, variants } from "./html";

const folder = join(root, ".cache/gallery");

const host: Host = { readFile: readCaseFile, progress: () => undefined, runJob: (job) => Promise.resolve(runJob(job)) };

async function writeCase(name: string): Promise<void> {
  const [{ problems, blocks }] = checkCells([cases[name]]);
  const request = blocks.at(-1)?.request;
  if (!request) throw new Error(`${name}: ${problems.map(({ message }) => message).join(" ")}`);
  await writeFile(join(folder, `${name}.js`), `const result = ${JSON.stringify(await analyse(request, host))};`);
}

runScript(async () => {
  const [all, asked] = [Object.keys(cases), process.argv.slice(2)];
  const unknown = asked.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no case “${unknown}”. Choose from ${all.join(", ")}.`);
  await mkdir(folder, { recursive: true });
  // A page that is opened from a file cannot import modules.
  await build({
    entryPoints: [join(__dirname, "page.ts")],
    outdir: folder,
    bundle: true,
    format: "iife",
    loader: { ".css": "text" },
  });
  for (const name of asked.length > 0 ? asked : all) await writeCase(name);
  for (const name of all) {
    for (const variant of variants)
      await writeFile(join(folder, `${name}-${variant.name}.html`), pageHtml(name, variant));
  }
  await writeFile(join(folder, "index.html"), indexHtml(all));
  console.log(`Open ${join(folder, "index.html")}`);
});
