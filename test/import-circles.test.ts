import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, onTestFinished, test } from "vitest";
import { noImportCircle } from "../scripts/no-import-circle.mjs";

test("the lint rule finds a circle that is closed by a type, and passes a file that only leads into it", () => {
  const cwd = mkdtempSync(join(tmpdir(), "circle-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const files = {
    "first.ts": 'import "./second";',
    "second.ts": 'export * from "./third";',
    "third.ts": 'import type { First } from "./first";',
    "outside.ts": 'import "./first";',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { local: { rules: { circle: noImportCircle } } },
    rules: { "local/circle": "error" },
  };
  const messagesOf = (name) =>
    new Linter({ cwd }).verify(files[name], config, join(cwd, name)).map(({ message }) => message);
  expect(messagesOf("first.ts")).toEqual([expect.stringContaining("second.ts → third.ts → first.ts")]);
  expect(messagesOf("third.ts")).toHaveLength(1);
  expect(messagesOf("outside.ts")).toEqual([]);
});
