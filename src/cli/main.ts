import { join } from "node:path";
import { runProgram } from "./program";
import { standardOutput } from "./standard-output";

// There is nowhere left to tell of a message that cannot be written. The exit status still does.
process.stderr.on("error", () => undefined);

void runProgram(process.argv.slice(2), {
  directory: process.cwd(),
  // Standard input is opened only when it is read.
  stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
  stdinDescriptor: 0,
  stdout: standardOutput(),
  stderr: process.stderr,
  workerScript: join(__dirname, "worker.js"),
}).then((status) => {
  process.exitCode ||= status;
});
