// What --html writes.
import { fstatSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { version } from "../../package.json";
import { InputError } from "../analysis/input-error";
import { checkReplaceable, replaceFile } from "../disk/replace-file";
import { factsOf, haveSameIdentity, isSameFile } from "../disk/same-file";
import { writeFailure } from "../disk/write-failure";
import type { ReportCell } from "../view/report/report";
import type { Call } from "./arguments";
import { operandName } from "./operand";
import { printText, type Terminal } from "./terminal";

const cannotWrite = (file: string, reason: string) => new InputError(`Cannot write ${file}. ${reason}`);

/** Comes before the analysis, so that a long run is not lost to a slip in the name. */
export async function checkReportFile({ html, switches }: Call, { directory }: Terminal): Promise<void> {
  if (html === "-" && switches.has("json")) {
    throw new InputError("--json and --html - would both use standard output. Give --html a file.");
  }
  if (html === undefined || html === "-") return;
  const path = resolve(directory, html);
  const [file, folder] = await Promise.all([factsOf(path), factsOf(dirname(path))]);
  const refusal = (reason: string) => cannotWrite(html, reason);
  if (!folder?.isDirectory()) throw refusal(`There is no such folder as ${dirname(path)}. Make it first.`);
  if (file?.isDirectory()) throw refusal("It is a folder. Name a file in it, such as report.html.");
  // It may well be the data or the notebook.
  if (file?.isFile() && file.size > 0 && !/\.html?$/i.test(path)) {
    throw refusal("It exists and is not a web page. Give a name that ends in .html.");
  }
  await checkReplaceable(path).catch((error: unknown) => {
    throw refusal(writeFailure(error));
  });
}

/** Refuses a report that would replace one of these inputs. Each is a path, or - for standard input. */
export async function protectInputs({ html }: Call, inputs: readonly string[], terminal: Terminal): Promise<void> {
  if (html === undefined || html === "-") return;
  const { directory, stdinDescriptor } = terminal;
  const path = resolve(directory, html);
  const report = await factsOf(path);
  if (!report?.isFile()) return;
  for (const input of new Set(inputs)) {
    const isInput =
      input === "-"
        ? stdinDescriptor !== undefined && haveSameIdentity(report, fstatSync(stdinDescriptor, { bigint: true }))
        : await isSameFile(path, resolve(directory, input));
    if (isInput) {
      throw cannotWrite(html, `It would replace an input, ${operandName(input)}. Give the report another name.`);
    }
  }
}

export async function writeReport(
  file: string,
  title: string,
  cells: readonly ReportCell[],
  terminal: Terminal,
): Promise<void> {
  const { reportHtml } = await import("../view/report");
  const page = await reportHtml({ title, version, cells });
  if (file === "-") return printText(terminal.stdout, page);
  try {
    await replaceFile(resolve(terminal.directory, file), page);
  } catch (error) {
    throw cannotWrite(file, writeFailure(error));
  }
}
