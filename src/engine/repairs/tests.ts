// What repair histories show with no model: a trend with age, and differences between systems.
import { chiSquareTail } from "../numeric/chi-square";
import { repairCount, type History } from "./history";
import type { MeanCumulativeStep } from "./mean-cumulative";

export interface NormalTest {
  readonly statistic: number;
  readonly p: number;
}

/** Laplace's test, Σ(t − end/2)/√(Σ end²/12) over the repairs, but for one that ends its system. It is two-sided. */
export function laplaceTrend(histories: readonly History[]): NormalTest | undefined {
  let [lateness, variance] = [0, 0];
  for (const history of histories) {
    const { repairs, end, endsAtRepair } = history;
    const omitted = Number(endsAtRepair);
    for (const { age, count } of repairs) lateness += count * (age - end / 2);
    lateness -= (omitted * end) / 2;
    variance += ((repairCount(history) - omitted) * end ** 2) / 12;
  }
  if (variance === 0) return undefined;
  const statistic = lateness / Math.sqrt(variance);
  return { statistic, p: chiSquareTail(statistic ** 2, 1) };
}

/**
 * Whether the systems' counts n scatter more about the mean cumulative function m at their ends than Poisson counts
 * would: Σ((n − m)² − n)/√(2Σm²), one-sided (Dean and Lawless 1989). `ratio` is the robust variance over Poisson's.
 */
export function scatterOfSystems(
  histories: readonly History[],
  steps: readonly MeanCumulativeStep[],
): (NormalTest & { readonly ratio: number }) | undefined {
  if (histories.length < 2 || steps.length === 0) return undefined;
  let [passed, squares, total, meanSquares] = [0, 0, 0, 0];
  for (const history of histories.toSorted((one, other) => one.end - other.end)) {
    while (passed < steps.length && steps[passed].time <= history.end) passed++;
    const mean = passed > 0 ? steps[passed - 1].estimate : 0;
    squares += (repairCount(history) - mean) ** 2;
    total += repairCount(history);
    meanSquares += mean ** 2;
  }
  const statistic = (squares - total) / Math.sqrt(2 * meanSquares);
  const tail = chiSquareTail(statistic ** 2, 1) / 2;
  return { statistic, p: statistic > 0 ? tail : 1 - tail, ratio: squares / total };
}
