import { readFrom, readStream } from "../library/files";
import type { Terminal } from "./terminal";

/** What messages call the file that an operand names. */
export function operandName(operand: string): string {
  return operand === "-" ? "standard input" : operand;
}

export function readOperand(operand: string, terminal: Terminal): Promise<Uint8Array> {
  return operand === "-" ? readStream(operandName(operand), terminal.stdin) : readFrom(terminal.directory, operand);
}
