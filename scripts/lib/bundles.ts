import { build, type BuildOptions, type Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { writeBytecode } from "./bytecode";
import { nelderMeadFile, patchNelderMead } from "./fmin-patch.mjs";
import { root } from "./paths";

/** Heavy modules that stay out of start-up: `import()` finds each in the bundle of this name. */
const loadedLater = {
  features: "src/extension/features.ts",
  report: "src/view/report/index.ts",
  client: "src/extension/language/client.ts",
  "code-pages": "src/data/table/code-pages.ts",
};

const forNode: BuildOptions = {
  platform: "node",
  format: "cjs",
  target: "node20",
  // Makes `import()` of another bundle a `require`, which every extension host has.
  supported: { "dynamic-import": false },
  // Less text is quicker to load. Names stay, for the stacks in the log.
  minifyWhitespace: true,
  minifySyntax: true,
  // The notices are gathered in a file of their own.
  legalComments: "none",
};

const forEditor: BuildOptions = { ...forNode, external: ["vscode"] };

const forWeb: BuildOptions = {
  platform: "browser",
  target: "es2022",
  // Where a file has a twin for the web, the twin is taken.
  resolveExtensions: [".web.ts", ".ts", ".js", ".json"],
  minify: true,
  legalComments: "none",
};

const patchFmin: Plugin = {
  name: "patch-fmin",
  setup(bundler) {
    bundler.onLoad({ filter: nelderMeadFile }, async ({ path }) => ({
      contents: patchNelderMead(await readFile(path, "utf8")),
    }));
  },
};

const leaveOutUntilWanted: Plugin = {
  name: "leave-out-until-wanted",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\// }, ({ path, resolveDir, kind }) => {
      const target = resolve(resolveDir, path);
      const files = [`${target}.ts`, join(target, "index.ts")];
      const name = Object.entries(loadedLater).find(([, entry]) => files.includes(join(root, entry)))?.[0];
      if (name === undefined) return undefined;
      if (kind === "dynamic-import") return { path: `./${name}.js`, external: true };
      return { errors: [{ text: `Load the ${name} with import(), so that it stays out of start-up.` }] };
    });
  },
};

const bundles: Record<string, BuildOptions> = {
  extension: { ...forEditor, entryPoints: ["src/extension/main.ts"], plugins: [leaveOutUntilWanted] },
  features: { ...forEditor, entryPoints: [loadedLater.features], plugins: [leaveOutUntilWanted] },
  client: { ...forEditor, entryPoints: [loadedLater.client] },
  server: { ...forNode, entryPoints: ["src/server/main.ts"], plugins: [leaveOutUntilWanted] },
  worker: { ...forNode, entryPoints: ["src/workers/main.ts"], plugins: [leaveOutUntilWanted] },
  cli: { ...forNode, entryPoints: ["src/cli/launch.ts"], banner: { js: "#!/usr/bin/env node" } },
  commands: { ...forNode, entryPoints: ["src/cli/main.ts"], plugins: [leaveOutUntilWanted] },
  library: { ...forNode, entryPoints: ["src/library/index.ts"], plugins: [leaveOutUntilWanted] },
  "code-pages": { ...forNode, entryPoints: [loadedLater["code-pages"]] },
  report: {
    ...forNode,
    entryPoints: [loadedLater.report],
    // Its Node build awaits a native canvas at the top level, which CommonJS cannot do and SVG does not need.
    alias: { "vega-canvas": "./node_modules/vega-canvas/build/vega-canvas.browser.js" },
    minify: true,
  },
  // The web host can load no second file, so nothing is left out until wanted.
  "web-extension": { ...forWeb, entryPoints: ["src/extension/main.ts"], format: "cjs", external: ["vscode"] },
  "web-server": { ...forWeb, entryPoints: ["src/server/main.web.ts"] },
  "web-worker": { ...forWeb, entryPoints: ["src/workers/main.ts"] },
  renderer: {
    platform: "browser",
    format: "esm",
    target: "es2022",
    entryPoints: ["src/renderer/index.ts"],
    loader: { ".css": "text" },
    minify: true,
  },
};

/** What a bundle loads must be built from the same source. */
const LOADS: Partial<Record<string, readonly string[]>> = {
  cli: ["commands"],
  commands: ["cli", "worker", "report"],
  library: ["worker", "report"],
  worker: ["code-pages"],
  server: ["code-pages"],
};

/** Writes `NAME.js` for each name, or for every bundle. Returns the files that went in, from the root. */
export async function buildBundles(names = Object.keys(bundles), folder = join(root, "dist")): Promise<string[]> {
  const unknown = names.find((name) => !Object.hasOwn(bundles, name));
  if (unknown !== undefined) {
    throw new Error(`No bundle "${unknown}". Choose from: ${Object.keys(bundles).join(", ")}.`);
  }
  // A set visits what is added to it on the way.
  const needed = new Set(names);
  for (const name of needed) LOADS[name]?.forEach((other) => needed.add(other));
  const results = await Promise.all(
    [...needed].map((name) =>
      build({
        absWorkingDir: root,
        outfile: join(folder, `${name}.js`),
        bundle: true,
        sourcemap: true,
        logLevel: "warning",
        ...bundles[name],
        plugins: [patchFmin, ...(bundles[name].plugins ?? [])],
        metafile: true,
      }),
    ),
  );
  if (needed.has("commands")) writeBytecode(folder);
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
