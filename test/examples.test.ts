import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { analyse } from "../src/analysis/analyse";
import { runJob } from "../src/analysis/jobs";
import { exampleNotebooks } from "../src/extension/commands/example-notebooks";
import { inlineFiles } from "../src/extension/commands/inline-files";
import { checkCells } from "../src/language/checker";
import { parseNotebook } from "../src/language/notebook-format";
import { resultText } from "../src/view/text";

const folder = new URL("../examples/", import.meta.url);
const readText = (path) => readFile(new URL(path, folder), "utf8");
const names = readdirSync(folder).flatMap((file) => /^(.*)\.relnb$/.exec(file)?.[1] ?? []);

/** Every situation of a study is run, but only a few times. */
const shortened = (request) =>
  request.kind === "simulate" ? { ...request, runs: { count: 5, overSize: false } } : request;

function run(notebook, readFile) {
  const checked = checkCells(notebook.cells.filter(({ kind }) => kind === "code").map(({ text }) => text));
  expect(checked.flatMap(({ problems }) => problems)).toEqual([]);
  const blocks = checked.flatMap(({ blocks }) => blocks);
  return Promise.all(
    blocks.map(({ request }) =>
      analyse(shortened(request), { readFile, progress() {}, runJob: async (job) => runJob(job) }),
    ),
  );
}

test("Open example lists every notebook", () => {
  expect(exampleNotebooks.map(({ name }) => name).sort()).toEqual(names.sort());
});

describe.each(names)("%s", (name) => {
  test("runs, and its copy gives the same fits with no files", async () => {
    const notebook = parseNotebook(await readText(`${name}.relnb`));
    const results = await run(notebook, (path) => readFile(new URL(path, folder)));
    for (const result of results) expect(resultText(result)).not.toMatch(/NaN|undefined/);
    const fitsOf = (all) => all.flatMap((result) => result.fits ?? []);
    expect([...fitsOf(results), ...results.filter(({ kind }) => kind === "plan")].length).toBeGreaterThan(0);
    expect(fitsOf(results).filter(({ status }) => ["failed", "not-applicable"].includes(status))).toEqual([]);

    const copied = await run(await inlineFiles(notebook, readText), () => Promise.reject(new Error("No folder.")));
    expect(fitsOf(copied)).toEqual(fitsOf(results));
    expect(copied.map(({ data }) => data?.unit)).toEqual(results.map(({ data }) => data?.unit));
  });
});
