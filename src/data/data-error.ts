/** A mistake in the data, or something that cannot be read with certainty. The message names the place and the cure. */
export class DataError extends Error {
  override readonly name = "DataError";
  /** The key of the data block that is at fault, or that would settle the matter. */
  readonly key?: string;
  /** The line of the file or the inline values, counted from 1. */
  readonly line?: number;

  constructor(sourceName: string, advice: string, { key, line }: { key?: string; line?: number } = {}) {
    super(`${sourceName}${line === undefined ? "" : `, line ${line}`}: ${advice}`);
    this.key = key;
    this.line = line;
  }
}
