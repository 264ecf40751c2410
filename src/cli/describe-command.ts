import { analyseDescribe } from "../analysis/analyse-describe";
import type { Call } from "./arguments";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { exitStatus, type Terminal } from "./terminal";

export async function describeCommand(call: Call, terminal: Terminal): Promise<number> {
  const request = { ...readFlagsAlone("describe", call), ...(call.html === undefined && { plot: [] }) };
  await printResult(request, analyseDescribe(request), call, terminal);
  return exitStatus.done;
}
