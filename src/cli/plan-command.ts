import { analysePlan } from "../analysis/analyse-plan";
import type { PlanRequest } from "../language/request";
import type { Call } from "./arguments";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { exitStatus, type Terminal } from "./terminal";

export async function planCommand(call: Call, terminal: Terminal): Promise<number> {
  const request = { kind: "plan", ...readFlagsAlone("plan", call) };
  await printResult("Test plan", analysePlan(request as PlanRequest), call, terminal);
  return exitStatus.done;
}
