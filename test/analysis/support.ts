import { readFile } from "node:fs/promises";
import { expect } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { runJob } from "../../src/analysis/jobs";
import { checkCells } from "../../src/language/checker";

export const host = {
  readFile: (path) => readFile(new URL(`../../examples/data/${path}`, import.meta.url)),
  progress: () => {},
  runJob: async (job) => structuredClone(runJob(structuredClone(job))),
};

/** The result of the last block of a cell, as it would be after a trip through JSON. */
export async function run(cell: string) {
  const [{ problems, blocks }] = checkCells([cell]);
  expect(problems).toEqual([]);
  return JSON.parse(JSON.stringify(await analyse(blocks.at(-1).request, host)));
}

const lines = (keys) => Object.entries(keys).map(([key, value]) => `  ${key}: ${value}`);

/** Fits one of the papers' files, or inline values. */
export function fitData(source: string, fitKeys = {}, dataKeys = {}) {
  const where = source.endsWith(".csv") ? { file: source } : { values: source };
  return run(["data sample", ...lines({ ...where, ...dataKeys }), "fit sample", ...lines(fitKeys)].join("\n"));
}
