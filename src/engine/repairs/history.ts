/** A system that is repaired and goes on. It was watched from age zero to `end`. */
export interface History {
  /** From the youngest. */
  readonly repairs: readonly { readonly age: number; readonly count: number }[];
  readonly end: number;
  /** Watching stopped because of the last repair, and not at an age of its own. */
  readonly endsAtRepair: boolean;
}

export const repairCount = ({ repairs }: History): number => repairs.reduce((sum, { count }) => sum + count, 0);
