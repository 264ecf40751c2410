export async function secondsFor(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((low, high) => low - high);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One line of the benchmark's table. */
export interface Finding {
  readonly work: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}
