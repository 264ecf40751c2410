// What models of two Weibull parts share: their limits, and the rule that tells a real part from a spike.
import type { Point } from "../numeric/jet";
import { fourDigits } from "../numeric/rounding";
import { endOf, startOf, type Sample } from "../sample";
import type { Model, ModelAxis, ModelPart } from "./model";
import type { Search } from "./search-plan";

const FEWEST_DISTINCT = 3;
/** A part over this many times as steep as the other must explain this many failures, or this share of them. */
const [STEEP, ENOUGH_FAILURES, ENOUGH_SHARE] = [10, 20, 0.2];

/** Steps are short, so that a climb ends on the maximum nearest to its start. */
export const twoPartAxes = ([level, shape]: ModelAxis[]): ModelAxis[] => [
  level,
  { ...shape, lower: 1e-3, upper: 60_000, reach: 0.7 },
];

export const STEEP_PART: Search["unbounded"] = { axes: [1, 3], end: "upper", as: "one part grows steeper" };

/**
 * The failures that each part explains: its share of the hazard (of a sum) or of the density (of a mixture) at each,
 * or for an interval, its share of the rise in H or F. `distinct` counts at most one for each time or interval.
 */
export function explainedByParts(
  { parts }: Pick<Model, "parts">,
  point: Point,
  sample: Sample,
  frame = sample.frame,
): { all: number; distinct: number }[] {
  const { failures, intervals } = sample;
  const toFrame = sample.frame.reference / frame.reference;
  const members = parts?.at(point) ?? [];
  const isMixed = parts?.combine === "populations";
  const explained = members.map(() => ({ all: 0, distinct: 0 }));
  const shareOut = (count: number, logWeights: readonly number[]): void => {
    const weights = logWeights.map((each) => Math.exp(each - Math.max(...logWeights)) || 0);
    const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
    weights.forEach((weight, index) => {
      explained[index].all += (count * weight) / total;
      explained[index].distinct += Math.min((count * weight) / total, 1);
    });
  };
  const cumulative = ({ model, point: own }: ModelPart, age: number): number =>
    age > 0 ? model.curves.cumulativeHazardAt(own, frame, age, Math.log(age)) : 0;
  for (let index = 0; index < failures.size; index++) {
    const age = toFrame * failures.time[index];
    const logWeightOf = (part: ModelPart): number =>
      Math.log(part.share) +
      part.model.curves.logHazardAt(part.point, frame, age, Math.log(age)) -
      (isMixed ? cumulative(part, age) : 0);
    shareOut(failures.count[index], members.map(logWeightOf));
  }
  for (let index = 0; index < intervals.size; index++) {
    const logWeightOf = (part: ModelPart): number => {
      const [start, end] = [startOf, endOf].map((edge) => cumulative(part, toFrame * edge(intervals, index)));
      if (start === Infinity) return -Infinity;
      return isMixed ? Math.log(-part.share * Math.expm1(start - end)) - start : Math.log(Math.min(end - start, 1e300));
    };
    shareOut(intervals.count[index], members.map(logWeightOf));
  }
  return explained;
}

export function spikeOfParts(model: Pick<Model, "parts">, point: Point, sample: Sample): string | undefined {
  const shapes = [point[1], point[3]];
  const explained = explainedByParts(model, point, sample);
  const spike = explained.findIndex(
    ({ all, distinct }, index) =>
      distinct < FEWEST_DISTINCT ||
      (shapes[index] > STEEP * shapes[1 - index] && all < ENOUGH_FAILURES && all < ENOUGH_SHARE * sample.failureCount),
  );
  if (spike < 0) return undefined;
  return `a shape of ${fourDigits(shapes[spike])}, where that part explains only ${explained[spike].all.toFixed(1)} of the failures`;
}
