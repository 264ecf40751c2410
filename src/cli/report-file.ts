// What --html writes.
import { stat, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { version } from "../../package.json";
import { InputError } from "../analysis/input-error";
import type { ReportCell } from "../view/report/report";
import type { Call } from "./arguments";
import { printText, type Terminal } from "./terminal";

const factsOf = (path: string) => stat(path).catch(() => undefined);

/** Comes before the analysis, so that a long run is not lost to a slip in the name. */
export async function checkReportFile({ html, switches }: Call, { directory }: Terminal): Promise<void> {
  if (html === "-" && switches.has("json")) {
    throw new InputError("--json and --html - would both use standard output. Give --html a file.");
  }
  if (html === undefined || html === "-") return;
  const path = resolve(directory, html);
  const [file, folder] = await Promise.all([factsOf(path), factsOf(dirname(path))]);
  const refusal = (reason: string) => new InputError(`Cannot write ${html}. ${reason}`);
  if (!folder?.isDirectory()) throw refusal(`There is no such folder as ${dirname(path)}. Make it first.`);
  if (file?.isDirectory()) throw refusal("It is a folder. Name a file in it, such as report.html.");
  // It may well be the data or the notebook.
  if (file?.isFile() && file.size > 0 && !/\.html?$/i.test(path)) {
    throw refusal("It exists and is not a web page. Give a name that ends in .html.");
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
    await writeFile(resolve(terminal.directory, file), page);
  } catch (error) {
    throw new InputError(`Cannot write ${file}. Choose another place. (${(error as Error).message})`);
  }
}
