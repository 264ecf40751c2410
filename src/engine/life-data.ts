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

/** Something that needs care. Programs match the `code`; the `message` says what to do. */
export interface Note {
  readonly code: string;
  readonly message: string;
}
