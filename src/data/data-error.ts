/** Something that only the user can settle. Each choice gives the keys to write in the data block. */
export interface Question {
  prompt: string;
  choices: { label: string; detail?: string; keys: Record<string, string | string[]> }[];
}

interface Details {
  key?: string;
  line?: number;
  question?: Question;
}

/** A mistake in the data, or something that cannot be read with certainty. The message names the place and the cure. */
export class DataError extends Error {
  override readonly name = "DataError";
  /** The key of the data block that is at fault, or that would settle the matter. */
  readonly key?: string;
  /** The line of the file or the inline values, counted from 1. */
  readonly line?: number;
  readonly question?: Question;

  constructor(sourceName: string, advice: string, { key, line, question }: Details = {}) {
    super(`${sourceName}${line === undefined ? "" : `, line ${line}`}: ${advice}`);
    this.key = key;
    this.line = line;
    this.question = question;
  }
}
