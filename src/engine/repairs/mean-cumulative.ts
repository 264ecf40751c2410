// The mean number of repairs of a system by each age, with no model. With Y systems watched and d repairs it rises by
// d/Y. Its variance, Σ_i (Σ (d_i − d/Y)/Y)², holds even if systems differ (Lawless and Nadeau 1995).
import { standardNormalQuantile } from "../numeric/special";
import type { History } from "./history";

/** One system gives no spread, and so has null for `se` and the bounds. */
export interface MeanCumulativeStep {
  readonly time: number;
  readonly atRisk: number;
  readonly estimate: number;
  readonly se: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
}

export function meanCumulative(histories: readonly History[], level: number): MeanCumulativeStep[] {
  const systems = histories.toSorted((one, other) => one.end - other.end);
  const repairs = systems
    .flatMap((history, system) => history.repairs.map((repair) => ({ ...repair, system })))
    .sort((one, other) => one.age - other.age);
  const reach = standardNormalQuantile((1 + level) / 2);
  // A system's inner sum is its own Σ d_i/Y less the shared Σ d/Y², so running totals give the variance in one pass.
  const own = new Float64Array(systems.length);
  let [estimate, shared, ownTotal, ownSquares, ended, endedSquares] = [0, 0, 0, 0, 0, 0];
  const steps: MeanCumulativeStep[] = [];
  repairs.forEach(({ age, count, system }, index) => {
    for (; systems[ended].end < age; ended++) {
      endedSquares += (own[ended] - shared) ** 2;
      ownTotal -= own[ended];
      ownSquares -= own[ended] ** 2;
    }
    const atRisk = systems.length - ended;
    const rise = count / atRisk;
    estimate += rise;
    shared += rise / atRisk;
    ownTotal += rise;
    ownSquares += rise * (2 * own[system] + rise);
    own[system] += rise;
    if (repairs.at(index + 1)?.age === age) return;
    const se = Math.sqrt(Math.max(endedSquares + ownSquares - 2 * shared * ownTotal + atRisk * shared ** 2, 0));
    const factor = Math.exp((reach * se) / estimate);
    const spread = { se, lower: estimate / factor, upper: estimate * factor };
    steps.push({
      time: age,
      atRisk,
      estimate,
      ...(systems.length > 1 ? spread : { se: null, lower: null, upper: null }),
    });
  });
  return steps;
}
