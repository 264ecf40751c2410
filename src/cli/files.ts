import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { InputError } from "../analysis/input-error";
import type { Terminal } from "./terminal";

const reasons: Readonly<Record<string, string>> = {
  EISDIR: "It is a folder. Name a file in it.",
  EACCES: "Permission is denied. Check who may read it.",
};

/** What messages call the file that an operand names. */
export function operandName(operand: string): string {
  return operand === "-" ? "standard input" : operand;
}

export function readOperand(operand: string, terminal: Terminal): Promise<Uint8Array> {
  return operand === "-" ? buffer(terminal.stdin) : readFrom(terminal.directory, operand);
}

export async function readFrom(directory: string, path: string): Promise<Uint8Array> {
  try {
    return await readFile(resolve(directory, path));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const missing = `There is no such file as ${resolve(directory, path)}. Check its name and folder.`;
    throw new InputError(`Cannot read ${path}. ${code === "ENOENT" ? missing : (reasons[code] ?? message)}`, {
      key: "file",
    });
  }
}
