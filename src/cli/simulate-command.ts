import { readFrom } from "../library/files";
import type { Call } from "./arguments";
import { readFlagsAlone } from "./flags-alone";
import { printResult } from "./print-result";
import { Runner } from "./runner";
import { exitStatus, type Terminal } from "./terminal";

export async function simulateCommand(call: Call, terminal: Terminal): Promise<number> {
  const request = readFlagsAlone("simulate", call);
  const runner = new Runner(call, terminal, (path) => readFrom(terminal.directory, path));
  const result = await runner.analyse(request).finally(() => runner.close());
  await printResult(request, result, call, terminal);
  return exitStatus.done;
}
