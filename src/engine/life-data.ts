/**
 * Observations as parallel columns, in any order. Row i says that `count[i]` units failed between the ages
 * `start[i]` and `end[i]`: the two are equal for an exact failure, and `end` is Infinity for a suspension.
 */
export interface LifeData {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly count: Float64Array;
  /** The age at which each row's units were first seen alive. Absent when all were watched from new. */
  readonly entry?: Float64Array;
}

export function selectRows({ start, end, count, entry }: LifeData, isKept: (row: number) => boolean): LifeData {
  const kept = (column: Float64Array): Float64Array => column.filter((_, row) => isKept(row));
  return { start: kept(start), end: kept(end), count: kept(count), entry: entry && kept(entry) };
}

/** Something that needs care. Programs match the `code`; the `message` says what to do. */
export interface Note {
  readonly code: string;
  readonly message: string;
  /** The message's parts, for a view that words it otherwise. */
  readonly display?: {
    /** Its first sentence: what happened, without the advice. */
    readonly cause: string;
    /** Why the method does not suit, and the methods that do. */
    readonly unsuited?: { readonly obstacle: Obstacle; readonly alternatives: readonly string[] };
  };
}

/** Why a method cannot take a model or a kind of data. */
export interface Obstacle {
  readonly code: "other-models" | "suspensions" | "intervals" | "entries" | "cannot-hold" | "too-many-failures";
  /** What follows the name of one method, and the names of several. */
  readonly singular: string;
  readonly plural: string;
}
