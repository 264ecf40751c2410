import type { Distribution } from "../distribution";
import { addComposed, bends, BLOCK, block, CERTAIN_FAILURE, slopes } from "../methods/sums";
import { constant, JET_LENGTH, logarithm, type Jet } from "../numeric/jet";
import { nodesOver, panelEdges, survivalOver } from "./life-panels";

/** ln ∫R, with its derivatives by the working coordinates. */
export function logMeanLife(distribution: Distribution): Jet {
  const { model, point, frame } = distribution;
  const edges = panelEdges(distribution);
  if (!edges) return constant(Infinity);
  const nodes = nodesOver(edges, frame.logReference);
  const total = constant();
  for (let from = 0; from < nodes.size; from += BLOCK) {
    const to = Math.min(from + BLOCK, nodes.size);
    model.curves.cumulativeHazard(point, nodes, from, to, block, frame);
    for (let slot = 0; slot < to - from; slot++) {
      const cumulative = block[slot * JET_LENGTH];
      bends[slot] = cumulative < CERTAIN_FAILURE ? nodes.count[from + slot] * Math.exp(-cumulative) : 0;
      slopes[slot] = -bends[slot];
      total[0] += bends[slot];
    }
    addComposed(total, to - from);
  }
  const result = logarithm(total);
  result[0] += frame.logReference;
  return result;
}

/** The mean time that a unit lives before each age: ∫R from zero. */
export class TimeLived {
  private readonly totals: number[];

  private constructor(
    private readonly distribution: Distribution,
    /** Log times, rising. */
    readonly edges: readonly number[],
  ) {
    this.totals = [Math.exp(edges[0])];
    for (let panel = 1; panel < edges.length; panel++) {
      this.totals.push(this.totals[panel - 1] + survivalOver(distribution, edges[panel - 1], edges[panel]));
    }
  }

  /** Nothing when the mean life is beyond a double. */
  static of(distribution: Distribution): TimeLived | undefined {
    const edges = panelEdges(distribution);
    return edges && new TimeLived(distribution, edges);
  }

  get mean(): number {
    return this.totals[this.totals.length - 1];
  }

  before(logTime: number): number {
    const panel = this.edges.findLastIndex((edge) => edge <= logTime);
    if (panel < 0) return Math.exp(logTime);
    if (panel === this.edges.length - 1 || logTime === this.edges[panel]) return this.totals[panel];
    return this.totals[panel] + survivalOver(this.distribution, this.edges[panel], logTime);
  }
}
