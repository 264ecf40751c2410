// Runs every cell and every bathtub command in the manual, from a folder that has the examples.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import MarkdownIt from "markdown-it";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildBundles } from "../scripts/lib/bundles";
import { runProgram } from "../src/cli/program";
import { methods, models } from "../src/engine/catalogue";
import { keys } from "../src/language/keys";
import { plots } from "../src/language/plots";

const root = fileURLToPath(new URL("..", import.meta.url));
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(join(root, page), "utf8");
const directory = mkdtempSync(join(tmpdir(), "bathtub-docs-"));

beforeAll(async () => {
  cpSync(join(root, "examples"), join(directory, "examples"), { recursive: true });
  await buildBundles(["worker"], directory);
});
afterAll(() => rmSync(directory, { recursive: true }));

async function expectToRun(args) {
  let errors = "";
  const status = await runProgram(args, {
    directory,
    workerScript: join(directory, "worker.js"),
    stdin: Readable.from([]),
    stdout: { write: () => {} },
    stderr: { write: (text) => (errors += text) },
  });
  expect({ status, errors }).toEqual({ status: 0, errors: "" });
}

describe.each(pages)("%s", (page) => {
  const fences = new MarkdownIt().parse(textOf(page), {}).filter(({ type }) => type === "fence");
  const commands = fences
    .filter(({ info }) => info === "sh")
    .flatMap(({ content }) => content.match(/^bathtub .*/gm) ?? []);

  if (fences.some(({ info }) => info === "bathtub")) {
    test("runs as a notebook", async () => {
      writeFileSync(join(directory, "page.relnb"), textOf(page));
      await expectToRun(["run", "page.relnb"]);
    });
  }

  test.each(commands)("%s", (command) =>
    expectToRun(
      command
        .replace(/ +#.*/, "")
        .match(/"[^"]*"|\S+/g)
        .slice(1)
        .map((word) => word.replaceAll('"', "")),
    ),
  );

  test("links to files that exist", () => {
    const targets = [...textOf(page).matchAll(/\]\(([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

test.each([
  ["docs/language.md", [...keys, ...plots]],
  ["docs/models.md", models],
  ["docs/methods.md", methods],
])("%s names all that it is about", (page, entries) => {
  expect(entries.map(({ name }) => name).filter((name) => !textOf(page).includes(`\`${name}\``))).toEqual([]);
});
