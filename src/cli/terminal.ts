import { HARMFUL, harmlessLines } from "../view/harmless";

/** All that the program uses of its process, so that tests can run it in theirs. */
export interface Terminal {
  readonly directory: string;
  readonly stdin: AsyncIterable<Uint8Array>;
  /** Tells which file, if any, standard input comes from. */
  readonly stdinDescriptor?: number;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
  /** The built worker, which runs jobs. */
  readonly workerScript: string;
}

export const exitStatus = { done: 0, bug: 1, badInput: 2 } as const;

/** Text from a user's file must not be able to send commands to the terminal. */
export function printText(stream: Terminal["stdout"], text: string): void {
  stream.write(`${harmlessLines(text).trimEnd()}\n`);
}

export function printJson(stream: Terminal["stdout"], value: unknown): void {
  // JSON escapes only the first 32 control characters, and a terminal obeys later ones too.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  stream.write(`${JSON.stringify(value, undefined, 2).replace(HARMFUL, escaped)}\n`);
}
