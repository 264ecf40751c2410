/** All that the program uses of its process, so that tests can run it in theirs. */
export interface Terminal {
  readonly directory: string;
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
  /** The built worker, which runs jobs. */
  readonly workerScript: string;
}

export const exitStatus = { done: 0, bug: 1, badInput: 2 } as const;

/** Text from a user's file must not be able to send commands to the terminal. */
const COMMANDS = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function printable(text: string): string {
  return text.replace(COMMANDS, "\uFFFD");
}

export function printText(stream: Terminal["stdout"], text: string): void {
  stream.write(`${printable(text).trimEnd()}\n`);
}

export function printJson(stream: Terminal["stdout"], value: unknown): void {
  // JSON escapes only the first 32 control characters, and a terminal obeys later ones too.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  stream.write(`${JSON.stringify(value, undefined, 2).replace(COMMANDS, escaped)}\n`);
}
