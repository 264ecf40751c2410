import { analyseDescribe } from "../analysis/analyse-describe";
import { InputError } from "../analysis/input-error";
import { checkFlags } from "../language/check-flags";
import type { DescribeRequest } from "../language/request";
import { cite } from "../language/suggest";
import type { Call } from "./arguments";
import { printResult } from "./print-result";
import { exitStatus, type Terminal } from "./terminal";

export async function describeCommand({ operands, flags, switches }: Call, terminal: Terminal): Promise<number> {
  if (operands.length > 0) {
    throw new InputError(
      `describe takes only flags, and ${cite(operands[0])} is not one. Put a grid in quotes: --model weibull --parameters "shape=0.5 2, scale=100".`,
    );
  }
  const { settings, problems } = checkFlags("describe", flags);
  if (problems.length > 0) throw new InputError(problems.join("\n"));
  printResult(
    analyseDescribe({ kind: "describe", ...settings, plot: [] } as unknown as DescribeRequest),
    switches,
    terminal,
  );
  return exitStatus.done;
}
