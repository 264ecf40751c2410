import { dirname, parse, resolve } from "node:path";
import { InputError } from "../analysis/input-error";
import type { Result } from "../analysis/result";
import { decode } from "../data/table/decode";
import { checkCells, filesNamedIn, type Location } from "../language/checker";
import { locate } from "../language/locate";
import { codeCells, parseNotebook } from "../language/notebook-format";
import { publicJson } from "../view/json";
import type { ReportCell } from "../view/report/report";
import { resultText } from "../view/text";
import { notebookAdvice } from "./advice";
import type { Call } from "./arguments";
import { notebookPath, operandName, readFrom, readOperand } from "./files";
import { protectInputs, writeReport } from "./report-file";
import { Runner } from "./runner";
import { exitStatus, printJson, printText, type Terminal } from "./terminal";

/** The notebook's cells, with each code cell's results. */
function reportCells(notebook: string, results: readonly (readonly Result[])[]): ReportCell[] {
  let next = 0;
  return parseNotebook(notebook).cells.map(({ kind, text }) =>
    kind === "prose" ? { kind, text } : { kind, text, outcomes: results[next++].map((result) => ({ result })) },
  );
}

export async function runCommand(call: Call, terminal: Terminal): Promise<number> {
  const { operands, switches, html } = call;
  if (operands.length !== 1) throw new InputError("Give one notebook, or - for standard input.");
  const [operand] = operands;
  const notebookName = operandName(operand);
  const notebook = decode(notebookName, await readOperand(operand, terminal));
  const cells = codeCells(notebook);
  const fileLine = (cell: number, line: number): number => cells[cell].line + line + 1;
  const placed = ({ cell, line }: Location, message: string): string =>
    `${notebookName}:${fileLine(cell, line)}: ${message}`;

  const checked = checkCells(cells.map(({ text }) => text));
  const problems = checked.flatMap((cell) => cell.problems.map((problem) => placed(problem, problem.message)));
  if (problems.length > 0) throw new InputError(problems.join("\n"));
  if (checked.every(({ blocks }) => blocks.length === 0)) {
    throw new InputError(
      `${notebookName}: There is nothing to run. Put a block in a fence tagged “bathtub”, or use “bathtub fit” for a table.`,
    );
  }

  const directory = resolve(terminal.directory, dirname(operand));
  const dataFiles = filesNamedIn(cells.map(({ text }) => text)).map((path) => notebookPath(directory, path));
  await protectInputs(call, [operand, ...dataFiles], terminal);
  const runner = new Runner(
    call,
    terminal,
    (path) => readFrom(directory, path, notebookPath(directory, path)),
    checked.flatMap(({ blocks }) => blocks).length,
  );
  const outcomes: { kind: string; name: string; line: number; result: Result }[] = [];
  const byCell = checked.map((): Result[] => []);
  // A fault in the data comes up again in each block that uses them.
  const mistakes = new Set<string>();
  try {
    for (const [cell, { blocks }] of checked.entries()) {
      for (const [index, { request, name, line }] of blocks.entries()) {
        try {
          const result = await runner.analyse(request);
          outcomes.push({ kind: request.kind, name, line: fileLine(cell, line), result });
          byCell[cell].push(result);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          mistakes.add(placed(locate(checked, cell, index, error.place), notebookAdvice(error)));
        }
      }
    }
  } finally {
    await runner.close();
  }
  if (mistakes.size > 0) throw new InputError([...mistakes].join("\n"));

  if (html !== undefined) await writeReport(html, parse(notebookName).name, reportCells(notebook, byCell), terminal);
  if (switches.has("json")) {
    const blocks = outcomes.map((outcome) => ({ ...outcome, result: publicJson(outcome.result) }));
    printJson(terminal.stdout, { format: 1, blocks });
  } else if (html === undefined) {
    const sections = outcomes.map(
      ({ kind, name, line, result }) =>
        `== ${`${kind} ${name}`.trimEnd()} (line ${line}) ==\n\n${resultText(result).trimEnd()}`,
    );
    printText(terminal.stdout, sections.join("\n\n"));
  }
  return exitStatus.done;
}
