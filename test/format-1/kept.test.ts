// Both promises: every notebook of format 1 opens whole, and every name that programs rely on is kept.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { contributes } from "../../package.json";
import { buildBundles } from "../../scripts/lib/bundles";
import { runProgram } from "../../src/cli/program";
import { checkCells } from "../../src/language/checker";
import { findKey } from "../../src/language/keys";
import { codeCells, parseNotebook, serializeNotebook } from "../../src/language/notebook-format";
import { fieldTypes } from "./field-types";
import released from "./released.json";

const directory = fileURLToPath(new URL("notebooks", import.meta.url));
const build = mkdtempSync(join(tmpdir(), "bathtub-format-"));

beforeAll(() => buildBundles(["worker"], build));
afterAll(() => rmSync(build, { recursive: true }));

describe.each(released.notebooks)("$name", ({ name, cells }) => {
  const text = readFileSync(join(directory, name), "utf8");

  test("opens to the same cells, and saves unchanged", () => {
    const notebook = parseNotebook(text);
    expect(notebook.cells.map((cell) => `${cell.kind} ${cell.text.length}`)).toEqual(cells);
    expect(serializeNotebook(notebook)).toBe(text);
  });

  test("has no mistake, and a block to run in every cell", () => {
    const checked = checkCells(codeCells(text).map((cell) => cell.text));
    expect(checked.flatMap(({ problems }) => problems)).toEqual([]);
    expect(checked.filter(({ blocks }) => blocks.length > 0)).toHaveLength(
      cells.filter((cell) => cell.startsWith("code")).length,
    );
  });
});

test("the commands, settings and type of notebook are kept", () => {
  expect(contributes.commands.map(({ command }) => command)).toEqual(expect.arrayContaining(released.commands));
  for (const { name, ...setting } of released.settings)
    expect(contributes.configuration.properties[name]).toMatchObject(setting);
  expect(contributes.notebooks).toMatchObject(released.notebookTypes);
});

test.each(released.keys)("$block keeps the key $name", ({ block, name, isFlag, choices }) => {
  const key = findKey(block, name);
  expect(key).toBeDefined();
  expect(key.type.choices ?? []).toEqual(expect.arrayContaining(choices));
  if (!isFlag) return;
  const command = block === "data" ? "fit" : block;
  const callsWithFlag = released.calls.filter(
    ({ args, status }) => status === 0 && args[0] === command && args.includes(`--${name}`),
  );
  expect(callsWithFlag).not.toEqual([]);
});

test.each(released.calls.map((call) => [call.args.join(" ").replaceAll("\n", "|"), call]))(
  "bathtub %s",
  async (_, { args, status, fields }) => {
    let [output, errors] = ["", ""];
    const exit = await runProgram(args, {
      directory,
      workerScript: join(build, "worker.js"),
      stdin: Readable.from([]),
      stdout: { write: (text) => (output += text) },
      stderr: { write: (text) => (errors += text) },
    });
    expect(exit, errors).toBe(status);
    expect(status === 0 ? output : errors).not.toBe("");
    if (!fields) return;
    const result = JSON.parse(output);
    expect(result.format).toBe(1);
    const today = fieldTypes(result);
    // A field that was null shows no type.
    const isKept = ([path, types]) => path in today && (types === "" || today[path].join(" ") === types);
    // Which notes a comparison earns may change. Their form may not, wherever there are any.
    const promised = Object.entries(fields).filter(
      ([path]) => !path.startsWith("$.notes[]") || result.notes.length > 0,
    );
    expect(promised.filter((field) => !isKept(field))).toEqual([]);
  },
);
