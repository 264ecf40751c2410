import type { Distribution } from "../distribution";
import { lowestBetween, rootBetween } from "../numeric/line-search";
import { TimeLived } from "./mean-life";

/** A saving under this share of the cost is no reason to replace. */
const LEAST_SAVING = 1e-4;

/** Replacing at a set age, where a failure costs `costRatio` planned replacements. Costs are in planned replacements per unit of time. */
export class AgeReplacement {
  private readonly lived?: TimeLived;

  constructor(
    private readonly distribution: Distribution,
    private readonly costRatio: number,
  ) {
    this.lived = TimeLived.of(distribution);
  }

  get costOfRunningToFailure(): number {
    return this.costRatio / (this.lived?.mean ?? Infinity);
  }

  costAt(logTime: number): number {
    const spent = 1 + (this.costRatio - 1) * this.distribution.failed(Math.exp(logTime));
    return spent / (this.lived?.before(logTime) ?? NaN);
  }

  /** Infinity when running to failure costs least. */
  bestLogAge(): number {
    const { lived, distribution, costRatio } = this;
    if (!lived) return Infinity;
    const { edges } = lived;
    const costs = edges.map((edge) => this.costAt(edge));
    const best = costs.indexOf(Math.min(...costs));
    const [from, to] = [edges[Math.max(best - 1, 0)], edges[Math.min(best + 1, edges.length - 1)]];
    // The cost is lowest where it equals the hazard times the extra cost of a failure.
    const excess = (logTime: number): number =>
      distribution.logHazard(Math.exp(logTime)) - Math.log(this.costAt(logTime) / (costRatio - 1));
    const crosses = excess(from) < 0 && excess(to) > 0;
    const age = crosses ? rootBetween(excess, from, to, 1e-11) : lowestBetween((at) => this.costAt(at), from, to, 30);
    return this.costAt(age) < (1 - LEAST_SAVING) * this.costOfRunningToFailure ? age : Infinity;
  }
}
