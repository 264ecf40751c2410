import { analyseDescribe } from "../analysis/analyse-describe";
import type { DescribeRequest } from "../language/request";
import type { Call } from "./arguments";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { exitStatus, type Terminal } from "./terminal";

export async function describeCommand(call: Call, terminal: Terminal): Promise<number> {
  const settings = readFlagsAlone("describe", call);
  const request = { kind: "describe", ...settings, ...(call.html === undefined && { plot: [] }) };
  await printResult("Life distribution", analyseDescribe(request as unknown as DescribeRequest), call, terminal);
  return exitStatus.done;
}
