import { dirname, parse, resolve } from "node:path";
import { InputError } from "../analysis/input-error";
import { decode } from "../data/table/decode";
import { notebookPath, readFrom } from "../library/files";
import { CheckedNotebook } from "../library/notebook";
import { publicJson } from "../view/json";
import { resultText } from "../view/text";
import type { Call } from "./arguments";
import { operandName, readOperand } from "./operand";
import { protectInputs, writeReport } from "./report-file";
import { Runner } from "./runner";
import { exitStatus, printJson, printText, type Terminal } from "./terminal";

export async function runCommand(call: Call, terminal: Terminal): Promise<number> {
  const { operands, switches, html } = call;
  if (operands.length !== 1) throw new InputError("Give one notebook, or - for standard input.");
  const [operand] = operands;
  const notebookName = operandName(operand);
  const notebook = new CheckedNotebook(notebookName, decode(notebookName, await readOperand(operand, terminal)));

  const directory = resolve(terminal.directory, dirname(operand));
  await protectInputs(call, [operand, ...notebook.files.map((path) => notebookPath(directory, path))], terminal);
  const read = (path: string) => readFrom(directory, path, notebookPath(directory, path));
  const runner = new Runner(call, terminal, read, notebook.blockCount);
  const outcomes = await notebook.run((request) => runner.analyse(request)).finally(() => runner.close());

  if (html !== undefined) {
    const cells = notebook.reportCells(outcomes.map(({ result }) => result));
    await writeReport(html, parse(notebookName).name, cells, terminal);
  }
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
