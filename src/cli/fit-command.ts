import { basename } from "node:path";
import { InputError } from "../analysis/input-error";
import { checkFlags } from "../language/check-flags";
import { modeObjections } from "../language/check-stress";
import type { DataRequest, FitRequest } from "../language/request";
import { dataNameFor } from "../language/write-block";
import type { Call } from "./arguments";
import { operandName, readOperand } from "./files";
import { printResult } from "./print-result";
import { protectInputs } from "./report-file";
import { Runner } from "./runner";
import { exitStatus, type Terminal } from "./terminal";

export async function fitCommand(call: Call, terminal: Terminal): Promise<number> {
  const { operands, flags } = call;
  const sources = [...operands, flags.file, flags.values].filter((source) => source !== undefined);
  if (sources.length !== 1) {
    const advice = 'Give one file, or - for standard input, or --values "5 11 75+".';
    throw new InputError(sources.length === 0 ? advice : `${advice} Join a list with commas, as in --model xie,lai.`);
  }
  const [source] = sources;
  const file = flags.values === undefined ? operandName(source) : undefined;
  const data = checkFlags("data", { ...flags, file });
  const fit = checkFlags("fit", flags);
  const objections = modeObjections(fit.settings, [data.settings]).map(({ key, message }) => `--${key}: ${message}`);
  const problems = [...data.problems, ...fit.problems, ...objections];
  if (problems.length > 0) throw new InputError(problems.join("\n"));
  if (file !== undefined) await protectInputs(call, [source], terminal);

  const dataRequest = { kind: "data", name: dataNameFor(file ?? "values"), ...data.settings } as DataRequest;
  const request = { kind: "fit", data: [dataRequest], ...fit.settings } as unknown as FitRequest;
  const runner = new Runner(call, terminal, () => readOperand(source, terminal));
  const result = await runner.analyse(request).finally(() => runner.close());
  await printResult(file ? `Life data: ${basename(file)}` : "Life data", result, call, terminal);
  return exitStatus.done;
}
