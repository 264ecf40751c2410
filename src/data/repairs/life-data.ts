import type { LifeData } from "../../engine/life-data";
import type { History } from "../../engine/repairs/history";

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
