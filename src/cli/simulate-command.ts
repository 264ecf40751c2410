import type { SimulateRequest } from "../language/request";
import type { Call } from "./arguments";
import { readFrom } from "./files";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { Runner } from "./runner";
import { exitStatus, type Terminal } from "./terminal";

export async function simulateCommand(call: Call, terminal: Terminal): Promise<number> {
  const request = { kind: "simulate", ...readFlagsAlone("simulate", call) } as SimulateRequest;
  const runner = new Runner(call, terminal, (path) => readFrom(terminal.directory, path));
  const result = await runner.analyse(request).finally(() => runner.close());
  await printResult("Simulation study", result, call, terminal);
  return exitStatus.done;
}
