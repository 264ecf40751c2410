import { analyseDescribe } from "../analysis/analyse-describe";
import type { DescribeRequest } from "../language/request";
import type { Call } from "./arguments";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { exitStatus, type Terminal } from "./terminal";

export async function describeCommand(call: Call, terminal: Terminal): Promise<number> {
  const settings = readFlagsAlone("describe", call);
  printResult(
    analyseDescribe({ kind: "describe", ...settings, plot: [] } as unknown as DescribeRequest),
    call.switches,
    terminal,
  );
  return exitStatus.done;
}
