import { join } from "node:path";
import { runProgram } from "./program";

for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may leave before the output ends.
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

void runProgram(process.argv.slice(2), {
  directory: process.cwd(),
  // Standard input is opened only when it is read.
  stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
  stdout: process.stdout,
  stderr: process.stderr,
  workerScript: join(__dirname, "worker.js"),
}).then((status) => {
  process.exitCode = status;
});
