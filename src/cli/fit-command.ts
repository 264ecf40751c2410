import { InputError } from "../analysis/input-error";
import { fitRequest } from "../library/requests";
import type { Call } from "./arguments";
import { operandName, readOperand } from "./operand";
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
  const request = fitRequest({ ...flags, file });
  if (file !== undefined) await protectInputs(call, [source], terminal);

  const runner = new Runner(call, terminal, () => readOperand(source, terminal));
  const result = await runner.analyse(request).finally(() => runner.close());
  await printResult(request, result, call, terminal);
  return exitStatus.done;
}
