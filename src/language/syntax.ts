/** A stretch of one line of a cell. All three count from 0. */
export interface Span {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** Text as it was typed, quotes and all. */
export interface Token extends Span {
  readonly text: string;
}

/** A `key: value` line. */
export interface Entry {
  readonly key: Token;
  /** Empty when nothing follows the colon. */
  readonly value: Token;
  /** The lines indented below the key, with their indentation, and the blank lines between them. */
  readonly continuation: Token[];
}

export interface Block {
  readonly keyword: Token;
  readonly names: readonly Token[];
  readonly entries: Entry[];
  /** Lines within the block that are not `key: value`. */
  readonly strays: Token[];
}

export interface Cell {
  readonly blocks: readonly Block[];
  /** Keys that come before any block. */
  readonly orphans: readonly Entry[];
}

/** Takes note of a mistake. The replacement, if there is one, is text for the span that would mend it. */
export type Report = (span: Span, message: string, replacement?: string) => void;
