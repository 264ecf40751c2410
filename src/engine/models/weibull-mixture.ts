import { mixtureOf } from "../modelling/combine";
import { countOf, failureAges, weibullThrough } from "../modelling/failure-moments";
import type { Model } from "../modelling/model";
import type { Guess } from "../modelling/search-plan";
import { spikeOfParts, STEEP_PART, twoPartAxes } from "../modelling/two-part";
import { pointOf, type Point } from "../numeric/jet";
import type { Frame, Sample } from "../sample";
import { limitedFailure } from "./limited-failure";
import { weibull } from "./weibull";

const FEWEST_IN_GROUP = 3;
const TENTHS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/**
 * Two groups of failures, cut at each tenth and near either end; and, for a narrow batch inside a wide population, the
 * Weibull fit beside each run of a half, a quarter and an eighth of them.
 */
function starts({ slope, levelAt }: Guess, _frame: Frame, sample: Sample): Point[] {
  const ages = failureAges(sample);
  const { length } = ages;
  const logit = (count: number): number => Math.log(count / (sample.units - count));
  const cuts = new Set([
    FEWEST_IN_GROUP,
    length - FEWEST_IN_GROUP,
    ...TENTHS.map((share) => Math.round(share * length)),
  ]);
  const splits = [...cuts]
    .filter((cut) => cut >= 2 && cut <= length - 2)
    .map((cut) => [ages.slice(0, cut), ages.slice(cut)])
    .map(([early, late]) => pointOf(...weibullThrough(early), ...weibullThrough(late), logit(countOf(early))));
  const whole = [levelAt(slope), slope];
  const batches = [2, 4, 8].flatMap((parts) =>
    Array.from({ length: 2 * parts - 1 }, (_, step) =>
      ages.slice(Math.round((step * length) / (2 * parts)), Math.round(((step + 2) * length) / (2 * parts))),
    )
      .filter((run) => run.length >= 2)
      .map((run) => pointOf(...weibullThrough(run), ...whole, logit(countOf(run)))),
  );
  return [...splits, ...batches];
}

/** ln scale is −level/shape. */
function inOrder(point: Point): Point {
  const [firstLevel, firstShape, secondLevel, secondShape, logit] = point;
  if (firstLevel / firstShape >= secondLevel / secondShape) return point;
  return pointOf(secondLevel, secondShape, firstLevel, firstShape, -logit);
}

export const weibullMixture: Model = mixtureOf(weibull, weibull, {
  name: "weibull-mixture",
  title: "Mixture of two Weibulls",
  formula: "H(t) = −ln(share·exp(−(t/scale1)^shape1) + (1 − share)·exp(−(t/scale2)^shape2))",
  meanings: {
    share: "the share of the units that are of the weaker kind",
    shape1: "the Weibull shape of the weaker units",
    scale1: "the age by which 63.2% of the weaker units have failed",
    shape2: "the Weibull shape of the other units",
    scale2: "the age by which 63.2% of the other units have failed",
  },
  partAxes: twoPartAxes,
  search: {
    strategy: "starts",
    start: ({ slope, levelAt }) => pointOf(levelAt(slope) + 2, slope, levelAt(slope) - 0.5, slope, -1),
    starts,
    inOrder,
    takesLocalMaximum: true,
    unbounded: STEEP_PART,
    spike: (point, sample) => spikeOfParts(weibullMixture, point, sample),
  },
  fallback: {
    models: [limitedFailure, weibull],
    status: "limit",
    cause: "These data show no second population that fails.",
  },
  fewestFailureTimes: 6,
  leastGain: 14,
  // An effect can line up failures from different conditions by chance.
  leastGainPerEffect: 8,
  isOfPopulations: true,
  frameFor: ({ scale2 }) => ({ reference: scale2 }),
  region: ["share", "scale1"],
  submodels: [{ name: "weibull", lies: "unidentified" }],
});
