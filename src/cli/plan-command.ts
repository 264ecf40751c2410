import { analysePlan } from "../analysis/analyse-plan";
import type { Call } from "./arguments";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { exitStatus, type Terminal } from "./terminal";

export async function planCommand(call: Call, terminal: Terminal): Promise<number> {
  const request = readFlagsAlone("plan", call);
  await printResult(request, analysePlan(request), call, terminal);
  return exitStatus.done;
}
