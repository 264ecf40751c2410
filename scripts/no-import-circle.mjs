// An ESLint rule against import circles. Imports of types count too, since they tangle the code as much for a reader.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import typescript from "typescript";

const scanned = new Map();

function fileNamed(specifier, importer) {
  if (!specifier.startsWith(".")) return undefined;
  const stem = resolve(dirname(importer), specifier);
  return [`${stem}.ts`, resolve(stem, "index.ts")].find((path) => existsSync(path));
}

/** An editor keeps ESLint running, so a file is scanned again once it has changed. */
function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, "utf8"));
    scanned.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => fileNamed(fileName, file) ?? []) });
  }
  return scanned.get(file).files;
}

/** A chain of imports from one file to another, if there is one. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from) || !existsSync(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chain(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircle = {
  meta: {
    type: "problem",
    messages: { circle: "This import closes a circle: {{files}}. Move what both need to a file of its own." },
  },
  create(context) {
    const seen = new Set();
    function check({ source }) {
      const imported = typeof source?.value === "string" && fileNamed(source.value, context.filename);
      const circle = imported && chain(imported, context.filename, seen);
      if (!circle) return;
      seen.clear();
      const files = circle.map((file) => relative(context.cwd, file)).join(" → ");
      context.report({ node: source, messageId: "circle", data: { files } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
