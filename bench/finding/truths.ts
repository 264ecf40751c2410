import erfc from "@stdlib/math-base-special-erfc";
import type { HazardShape } from "../../src/analysis/result";

/** A known law of failure, and how it is watched. None of the engine's code goes into its samples. */
export interface Truth {
  readonly name: string;
  readonly cumulativeHazard: (time: number) => number;
  /** The true shape, then any that is true of most of the failures. */
  readonly shapes: readonly HazardShape[];
  readonly size: number;
  /** The share failed at which the test stops. */
  readonly stop?: number;
}

const weibull = (shape: number, scale: number) => (time: number) => (time / scale) ** shape;
const [early, wear] = [weibull(0.45, 900), weibull(4, 60)];

export const truths: readonly Truth[] = [
  { name: "Weibull 1.5, 20 units", cumulativeHazard: weibull(1.5, 40), shapes: ["increasing"], size: 20 },
  { name: "Weibull 2.5, 8 units", cumulativeHazard: weibull(2.5, 0.2), shapes: ["increasing"], size: 8 },
  { name: "Weibull 0.7, 60 units", cumulativeHazard: weibull(0.7, 3e5), shapes: ["decreasing"], size: 60 },
  { name: "constant hazard, 25 units", cumulativeHazard: weibull(1, 7), shapes: ["constant"], size: 25 },
  {
    name: "Weibull 2, 5% of 300 fail",
    cumulativeHazard: weibull(2, 500),
    shapes: ["increasing"],
    size: 300,
    stop: 0.05,
  },
  {
    name: "lognormal, σ = 0.5, 40 units",
    cumulativeHazard: (time) => -Math.log(erfc(Math.log(time / 90) / 0.5 / Math.SQRT2) / 2),
    shapes: ["hump", "increasing"],
    size: 40,
  },
  {
    name: "chance failures and wear, 80 units",
    cumulativeHazard: (time) => time / 150 + wear(time),
    shapes: ["increasing"],
    size: 80,
  },
  {
    name: "early failures and wear, 80 units",
    cumulativeHazard: (time) => early(time) + wear(time),
    shapes: ["bathtub", "increasing"],
    size: 80,
  },
  {
    name: "a weak quarter, 80 units",
    cumulativeHazard: (time) => -Math.log(0.25 * Math.exp(-weibull(2.5, 8)(time)) + 0.75 * Math.exp(-wear(time))),
    shapes: ["wavy", "bathtub", "increasing"],
    size: 80,
  },
];

/** By bisection in log time. */
export function quantileOf({ cumulativeHazard }: Truth, share: number): number {
  let [low, high] = [-80, 80];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (cumulativeHazard(Math.exp(middle)) < -Math.log1p(-share)) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}
