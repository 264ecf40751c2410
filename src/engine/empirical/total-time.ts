import type { HazardShape } from "../modelling/model";
import type { Sample } from "../sample";
import { exposureBefore } from "./exposure";
import { thinned } from "./plotting-points";

const FEWEST_FOR_A_SHAPE = 5;
/** With fewer distinct failure ages, a curve near the diagonal shows only that little is known. */
const FEWEST_FOR_CONSTANT = 30;

/** The origin, and then each distinct failure age. */
interface Course {
  readonly exposure: Float64Array;
  readonly failed: Float64Array;
}

interface Bend {
  /** In standard errors. */
  readonly strength: number;
  /** Where the curve is farthest from the chord. */
  readonly peak: number;
}

/** Half the deviance of a count from what was expected. */
export function surprise(seen: number, expected: number): number {
  return (seen > 0 ? seen * Math.log(seen / expected) : 0) - seen + expected;
}

/**
 * How far a stretch lies above its chord (side 1, a rising hazard) or below it (side −1). Under a constant hazard the
 * failures are uniform in exposure, however the units were censored, so the count up to each point is binomial.
 */
function bend({ exposure, failed }: Course, from: number, to: number, side: 1 | -1): Bend {
  const middleRank = (index: number): number => (index === 0 ? 0 : (failed[index - 1] + 1 + failed[index]) / 2);
  const before = middleRank(from);
  const between = middleRank(to) - before - 1;
  let [most, widest, peak] = [0, 0, from];
  for (let index = from + 1; index < to; index++) {
    const expected = (between * (exposure[index] - exposure[from])) / (exposure[to] - exposure[from]);
    // Ties come from rounding, so only the end of a tie that is nearer the chord counts.
    const seen = (side > 0 ? failed[index] - 1 : failed[index - 1] + 1) - before;
    const gap = side * (expected - seen);
    if (!(gap > 0)) continue;
    if (gap > widest) [widest, peak] = [gap, index];
    most = Math.max(most, surprise(seen, expected) + surprise(between - seen, between - expected));
  }
  return { strength: Math.sqrt(2 * most), peak };
}

function suggestedShape(course: Course): HazardShape | undefined {
  const last = course.failed.length - 1;
  if (last < FEWEST_FOR_A_SHAPE) return undefined;
  const [above, below] = [bend(course, 0, last, 1), bend(course, 0, last, -1)];
  // In standard errors. A longer curve has more chances to stray; this keeps false shapes to about one in twenty.
  const noise = 2.95 + 0.08 * Math.log(last);
  const rises = above.strength > below.strength;
  const { strength, peak } = rises ? above : below;
  if (strength < noise) return last < FEWEST_FOR_CONSTANT ? undefined : "constant";

  // A curve can turn without crossing the diagonal, so each side of the peak is judged against its own chord.
  const opposite = rises ? -1 : 1;
  const early = bend(course, 0, peak, opposite).strength;
  const late = bend(course, peak, last, opposite).strength;
  if (Math.max(early, late) < noise) return rises ? "increasing" : "decreasing";
  return early > late === rises ? "bathtub" : "hump";
}

/** The time at risk up to each failure, over that up to the last, against the share of the failures. For exact failures. */
export function totalTimeOnTest(sample: Sample): { points: [number, number][]; suggests?: HazardShape } | undefined {
  const { size, time, count } = sample.failures;
  const course = { exposure: new Float64Array(size + 1), failed: new Float64Array(size + 1) };
  const { exposure, failed } = course;
  exposure.set(exposureBefore(sample, time.subarray(0, size)), 1);
  for (let index = 0; index < size; index++) failed[index + 1] = failed[index] + count[index];
  if (!(exposure[size] > 0)) return undefined;

  let index = 0;
  const points = thinned(failed[size]).map((failure): [number, number] => {
    while (failure >= failed[index]) index++;
    return [(failure + 1) / failed[size], exposure[index] / exposure[size]];
  });
  return { points: [[0, 0], ...points], suggests: suggestedShape(course) };
}
