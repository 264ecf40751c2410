import { build, type BuildOptions, type Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { nelderMeadFile, patchNelderMead } from "./fmin-patch.mjs";
import { root } from "./paths";

const forNode: BuildOptions = { platform: "node", format: "cjs", target: "node20" };

const bundles: Record<string, BuildOptions> = {
  extension: { ...forNode, entryPoints: ["src/extension/main.ts"], external: ["vscode"] },
  worker: { ...forNode, entryPoints: ["src/workers/main.ts"] },
  cli: { ...forNode, entryPoints: ["src/cli/main.ts"], banner: { js: "#!/usr/bin/env node" } },
  renderer: {
    platform: "browser",
    format: "esm",
    target: "es2022",
    entryPoints: ["src/renderer/index.ts"],
    loader: { ".css": "text" },
    minify: true,
  },
};

const patchFmin: Plugin = {
  name: "patch-fmin",
  setup(bundler) {
    bundler.onLoad({ filter: nelderMeadFile }, async ({ path }) => ({
      contents: patchNelderMead(await readFile(path, "utf8")),
    }));
  },
};

/** Writes `NAME.js` for each name, or for every bundle. */
export async function buildBundles(names = Object.keys(bundles), folder = join(root, "dist")): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(bundles, name));
  if (unknown !== undefined) {
    throw new Error(`No bundle "${unknown}". Choose from: ${Object.keys(bundles).join(", ")}.`);
  }
  // The command line runs its jobs in the worker, so the two must be built from the same source.
  const needed = new Set(names.includes("cli") ? [...names, "worker"] : names);
  await Promise.all(
    [...needed].map((name) =>
      build({
        absWorkingDir: root,
        outfile: join(folder, `${name}.js`),
        bundle: true,
        sourcemap: true,
        logLevel: "warning",
        plugins: [patchFmin],
        ...bundles[name],
      }),
    ),
  );
}
