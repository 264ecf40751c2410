import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { root } from "./paths";

/** Writes to `dist/types` the library's declarations and those that they import, which must all be our own. */
export function writeDeclarations(): void {
  const [entry, outDir] = [join(root, "src/library/index.ts"), join(root, "dist/types")];
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(root, "src"),
    outDir,
  };
  const program = ts.createProgram([entry], options);
  rmSync(outDir, { recursive: true, force: true });
  const needed = new Set([entry]);
  for (const file of needed) {
    const { emitSkipped, diagnostics } = program.emit(program.getSourceFile(file), (path, text) => {
      ts.sys.writeFile(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        const target = join(dirname(file), fileName);
        const source = [`${target}.ts`, join(target, "index.ts")].find(ts.sys.fileExists);
        if (!source) throw new Error(`The declarations of ${file} need ${fileName}, which the package lacks.`);
        needed.add(source);
      }
    });
    const reasons = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    if (emitSkipped) throw new Error([`${file} has no declarations.`, ...reasons].join("\n"));
  }
}
