import eslint from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import typescript from "typescript-eslint";
import { noImportCircle } from "./scripts/no-import-circle.mjs";

const portable = ["wording", "engine", "data", "language", "analysis", "view"];
const hosts = ["extension", "server", "renderer", "cli"];
const folders = [...portable, "workers", "disk", "library", ...hosts];

/** These run on the web too, apart from each `NAME.ts` that has a twin `NAME.web.ts` to take its place there. */
const onBothHosts = ["extension", "server", "workers"];
const nodeTwinsIn = (folder) =>
  readdirSync(join(fileURLToPath(import.meta.url), "../src", folder), { recursive: true })
    .filter((file) => file.endsWith(".web.ts"))
    .map((file) => `src/${folder}/${file.replaceAll("\\", "/").replace(/\.web\.ts$/, ".ts")}`);

/** Data flows one way. Each folder may import the paths in `code`, and only the types of those in `types`. */
const mayImport = {
  wording: {},
  engine: {},
  data: { code: ["engine/stress/laws"], types: ["engine"] },
  language: { code: ["engine/catalogue"] },
  analysis: { code: ["engine", "data", "language"] },
  view: { types: ["analysis"] },
  disk: {},
  workers: { code: ["analysis"], types: ["language/request"] },
  ...Object.fromEntries(hosts.map((host) => [host, { code: [...portable, "workers", "disk"] }])),
  library: { code: [...portable, "workers"] },
  cli: { code: [...portable, "workers", "disk", "library"] },
};

const anyOf = (paths) => `(${paths.join("|")})(/|\\.js$|$)`;
const except = (paths) => (paths.length > 0 ? `(?!${anyOf(paths)})` : "");

function importLines(folder) {
  const { code = [], types = [] } = mayImport[folder];
  const above = "^(\\.\\./)+";
  const patterns = [
    {
      regex: above + except([folder, "wording", ...code, ...types]) + anyOf(folders),
      message: `Of our folders, ${folder}/ may import ${[...code, ...types].join(", ") || "none"}.`,
    },
  ];
  if (types.length > 0) {
    patterns.push({
      regex: above + except(code) + anyOf(types),
      allowTypeImports: true,
      message: `${folder}/ may import only types from there.`,
    });
  }
  if (folder !== "extension") {
    patterns.push({ regex: "^vscode$", message: "Only extension/ runs inside VS Code's extension host." });
  }
  if (portable.includes(folder) || folder === "renderer") {
    patterns.push({ regex: "^node:", message: `${folder}/ must run without Node.` });
  }
  const restrict = (patterns) => ({ "@typescript-eslint/no-restricted-imports": ["error", { patterns }] });
  const files = [`src/${folder}/**/*.ts`];
  if (!onBothHosts.includes(folder)) return { files, rules: restrict(patterns) };
  const message = "This file runs on the web too. What needs Node goes in a file that has a .web.ts twin.";
  return [
    { files, rules: restrict(patterns) },
    {
      files,
      ignores: nodeTwinsIn(folder),
      rules: {
        ...restrict([...patterns, { regex: `^node:|/node$|${above}disk/(?!write-failure$)`, message }]),
        "no-restricted-globals": ["error", ...nodeGlobals.map((name) => ({ name, message }))],
      },
    },
  ];
}

const nodeGlobals = Object.keys(globals.node).filter((name) => !(name in globals["shared-node-browser"]));
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals["shared-node-browser"]),
);

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  eslint.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: "error", "@typescript-eslint/no-explicit-any": "error" },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  folders.flatMap(importLines),
  {
    files: ["src/**/*.ts"],
    plugins: { local: { rules: { "no-import-circle": noImportCircle } } },
    rules: { "local/no-import-circle": "error" },
  },
  {
    files: portable.map((folder) => `src/${folder}/**/*.ts`),
    rules: { "no-restricted-globals": ["error", ...hostGlobals] },
  },
);
