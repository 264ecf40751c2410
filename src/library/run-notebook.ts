import { dirname, parse, resolve } from "node:path";
import { InputError } from "../analysis/input-error";
import type * as Full from "../analysis/result";
import { DataError } from "../data/data-error";
import { decode } from "../data/table/decode";
import { answer, partOf, printed, readingOnce, type Answer } from "./answer";
import { BathtubError } from "./error";
import { notebookPath, readFrom } from "./files";
import { CheckedNotebook } from "./notebook";
import { badOption, checkNames } from "./options";
import { shownBy } from "./showing";
import { sourceOf } from "./source";
import type { Controls, RunResult } from "./types";

async function open(given: unknown): Promise<{ name: string; text: string; directory: string }> {
  const options = typeof given === "string" ? { file: given } : given;
  const { file, text, directory } = checkNames(options, ["file", "text", "directory"], "run");
  if (directory !== undefined && typeof directory !== "string")
    throw badOption("directory: Give the path of a folder.");
  if (file === undefined && typeof text === "string")
    return { name: "notebook", text, directory: resolve(directory ?? ".") };
  if (file === undefined || text !== undefined) throw badOption("Give either the notebook's file or its text.");
  const { name, bytes } = sourceOf(file);
  const folder = resolve(directory ?? (bytes ? "." : dirname(name)));
  try {
    return { name, text: decode(name, bytes ?? (await readFrom(process.cwd(), name))), directory: folder };
  } catch (error) {
    throw error instanceof InputError || error instanceof DataError
      ? new BathtubError("bad-notebook", error.message)
      : error;
  }
}

export async function runNotebook(given: unknown, controls: Controls): Promise<RunResult> {
  const { name, text, directory } = await open(given);
  const notebook = new CheckedNotebook(name, text);
  const read = readingOnce((path) => readFrom(directory, path, notebookPath(directory, path)));
  const answers: Answer[] = [];
  const outcomes = await notebook.run(async (request) => {
    const next = await answer(request, read, partOf(controls, answers.length, notebook.blockCount));
    answers.push(next);
    return next.result;
  });

  const title = parse(name).name;
  const blocks = outcomes.map((outcome, index) => ({
    ...outcome,
    result: shownBy(printed(outcome.result), {
      title,
      results: async (later) => [await answers[index].withPlots(later)],
      cells: ([result]) => [{ kind: "code", text: `${outcome.kind} ${outcome.name}`, outcomes: [{ result }] }],
    }),
  }));
  return shownBy({ format: 1, blocks } as RunResult, {
    title,
    async results(later) {
      const results: Full.Result[] = [];
      for (const [index, each] of answers.entries())
        results.push(await each.withPlots(partOf(later, index, answers.length)));
      return results;
    },
    cells: (results) => notebook.reportCells(results),
  });
}
