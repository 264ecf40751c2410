import type { Question } from "../data/data-error";

export type { Question };

/** Where in a notebook a mistake can be mended. Without `data`, the key belongs to the block being run. */
export interface Place {
  /** The name of the data block. */
  readonly data?: string;
  /** The key as it is written in a cell, such as `censor-at`. */
  readonly key?: string;
  /** The line within an inline `values`, counted from 1. */
  readonly valuesLine?: number;
}

/** The user's mistake, not ours: it is shown without a stack trace, and the command line exits with 2. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    message: string,
    readonly place: Place = {},
    /** Present when the user can settle the matter by choosing an answer. */
    readonly question?: Question,
  ) {
    super(message);
  }
}
