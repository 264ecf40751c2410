import type { LifeData } from "../life-data";

/** A system that is repaired and goes on. It was watched from age zero to `end`. */
export interface History {
  /** From the youngest. */
  readonly repairs: readonly { readonly age: number; readonly count: number }[];
  readonly end: number;
  /** Watching stopped because of the last repair, and not at an age of its own. */
  readonly endsAtRepair: boolean;
}

export const repairCount = ({ repairs }: History): number => repairs.reduce((sum, { count }) => sum + count, 0);

/**
 * The life data whose log-likelihood is that of a Poisson process, Σ ln h(repair) − Σ H(end). A failure that entered
 * at its own age adds ln h alone, and a suspension adds −H.
 */
export function asLifeData(histories: readonly History[]): LifeData {
  const rows = histories.flatMap(({ repairs, end }) => [
    ...repairs.map(({ age, count }) => ({ start: age, end: age, count, entry: age })),
    { start: end, end: Infinity, count: 1, entry: 0 },
  ]);
  const column = (name: keyof (typeof rows)[number]) => Float64Array.from(rows, (row) => row[name]);
  return { start: column("start"), end: column("end"), count: column("count"), entry: column("entry") };
}
