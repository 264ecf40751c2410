import { sumOf } from "../modelling/combine";
import type { Model } from "../modelling/model";
import type { Guess } from "../modelling/search-plan";
import { spikeOfParts, STEEP_PART, twoPartAxes } from "../modelling/two-part";
import { pointOf, type Point } from "../numeric/jet";
import { weibull } from "./weibull";

/** The two shapes as multiples of the Weibull's, and the share of the failures that the steeper part starts with. */
const STARTS = [
  ...[2, 4, 8, 16, 32, 64, 128].map((steep) => [0.75, steep, 0.25]),
  ...[0.5, 0.25, 0.1].map((shallow) => [shallow, 1.5, 0.8]),
];

function startFrom({ slope, levelAt }: Guess, [shallow, steep, share]: readonly number[]): Point {
  const [first, second] = [shallow * slope, steep * slope];
  return pointOf(levelAt(first) + Math.log(1 - share), first, levelAt(second) + Math.log(share), second);
}

export const additiveWeibull: Model = sumOf(weibull, weibull, {
  name: "additive-weibull",
  title: "Additive Weibull",
  source: "Xie and Lai 1996",
  formula: "H(t) = (t/scale1)^shape1 + (t/scale2)^shape2",
  meanings: {
    shape1: "the shape of the earlier cause; under 1 it gives early failures",
    scale1: "the age by which that cause alone would fail 63.2%",
    shape2: "the shape of the later, steeper cause",
    scale2: "the age by which that cause alone would fail 63.2%",
  },
  partAxes: twoPartAxes,
  search: {
    strategy: "starts",
    start: (guess) => startFrom(guess, STARTS[1]),
    starts: (guess) => STARTS.map((start) => startFrom(guess, start)),
    inOrder: (point) => (point[1] <= point[3] ? point : pointOf(point[2], point[3], point[0], point[1])),
    takesLocalMaximum: true,
    unbounded: STEEP_PART,
    spike: (point, sample) => spikeOfParts(additiveWeibull, point, sample),
  },
  fallback: { models: [weibull], status: "limit", cause: "These data show no second cause of failure." },
  fewestFailureTimes: 6,
  leastGain: 8,
  frameFor: ({ scale1, scale2 }) => ({ reference: Math.min(scale1, scale2) }),
  region: ["shape1", "shape2"],
  submodels: [{ name: "weibull", lies: "unidentified" }],
});
