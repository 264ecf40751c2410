import { fstatSync, writeFileSync } from "node:fs";
import { InputError } from "../analysis/input-error";
import { writeFailure } from "../disk/write-failure";
import { exitStatus, printText, type Terminal } from "./terminal";

const refusal = (error: unknown) => new InputError(`Cannot write to standard output. ${writeFailure(error)}`);

/** The process's standard output. A write that fails gives a message and the exit status of bad input. */
export function standardOutput(): Terminal["stdout"] {
  const { stdout, stderr } = process;
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave before the output ends.
    if (error.code === "EPIPE") return;
    printText(stderr, refusal(error).message);
    process.exitCode = exitStatus.badInput;
  });
  if (!fstatSync(stdout.fd).isFile()) return stdout;
  // Node's own stream takes a write that a full disk cut short for a whole one.
  return {
    write(text) {
      try {
        writeFileSync(stdout.fd, text);
      } catch (error) {
        throw refusal(error);
      }
    },
  };
}
