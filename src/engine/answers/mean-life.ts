import type { Distribution } from "../distribution";
import { compileSum } from "../expression/compile";
import { exp } from "../expression/elementary";
import { choice, difference, negative, number, ZERO } from "../expression/expression";
import { CERTAIN_FAILURE } from "../methods/interval-terms";
import { perModel } from "../modelling/curves";
import { constant, takeLogarithm, type Jet } from "../numeric/jet";
import { nodesOver, panelEdges, survivalOver } from "./life-panels";

const sumOfReliabilities = perModel(({ cumulativeHazard, variables }) =>
  compileSum(
    [choice(difference(number(CERTAIN_FAILURE), cumulativeHazard), exp(negative(cumulativeHazard)), ZERO)],
    variables,
  ),
);

/** ∫R over panels in log time, as a scaled age, with its derivatives by the working coordinates. */
export function survivalIntegral({ model, point, frame }: Distribution, edges: readonly number[]): Jet {
  const total = constant(point.length);
  sumOfReliabilities(model.curves)(point, frame, nodesOver(edges, frame.logReference), 1, total);
  return total;
}

/** ln ∫R. It is infinite where F stops short of 1, or the tail is too long to have a mean. */
export function logMeanLife(distribution: Distribution): Jet {
  const edges = panelEdges(distribution);
  if (!edges) return constant(distribution.point.length, Infinity);
  const total = survivalIntegral(distribution, edges);
  takeLogarithm(total);
  total[0] += distribution.frame.logReference;
  return total;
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
