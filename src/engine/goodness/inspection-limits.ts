import type { Intervals, Sample } from "../sample";
import { FEWEST_IN_BAND } from "./band";

/** Intervals blur the ages, so they support fewer bands than exact failures do. */
const MOST_BANDS = 12;
/** Dividing by a smaller chance would swamp the running sum of weights. */
const LEAST_CHANCE = 1e-12;

/** The failures between each edge and the one before it, when each interval's are shared out as the fit would have them. */
function sharedAmongEdges({ size, start, end, count }: Intervals, atEdges: Float64Array): Float64Array {
  const surviving = atEdges.map((hazard) => Math.exp(-hazard));
  const survivingAt = (edge: number): number => (edge < 0 ? 1 : surviving[edge]);
  const shared = new Float64Array(atEdges.length);
  const steps = new Float64Array(atEdges.length + 1);
  for (let row = 0; row < size; row++) {
    const chance = survivingAt(start[row]) - surviving[end[row]];
    if (chance > LEAST_CHANCE && end[row] > start[row] + 1) {
      steps[start[row] + 1] += count[row] / chance;
      steps[end[row] + 1] -= count[row] / chance;
    } else shared[end[row]] += count[row];
  }
  for (let edge = 0, weight = 0; edge < shared.length; edge++) {
    weight += steps[edge];
    shared[edge] += Math.max(weight, 0) * (survivingAt(edge - 1) - surviving[edge]);
  }
  return shared;
}

/**
 * The scaled ages at which bands with about as many failures each end. They are inspections, or lie halfway between
 * exact failures, so no band splits an interval of a common schedule. The survivors of the last failure get a band of
 * their own when enough failures are expected of them.
 */
export function inspectionLimits(
  { failures, intervals, failureCount }: Sample,
  atEdges: Float64Array,
  expectedAfter: (age: number) => number,
): Float64Array {
  const { edges } = intervals;
  const shared = sharedAmongEdges(intervals, atEdges);
  const wanted = Math.min(Math.ceil(2 * failureCount ** 0.25), Math.floor(failureCount / FEWEST_IN_BAND), MOST_BANDS);
  const limits: number[] = [];
  let [edge, failure, held, left] = [0, 0, 0, failureCount];
  const nextEdge = (): number => (edge < edges.size ? edges.time[edge] : Infinity);
  const nextFailure = (): number => (failure < failures.size ? failures.time[failure] : Infinity);
  const nextAge = (): number => Math.min(nextEdge(), nextFailure());
  let age = 0;
  while (nextAge() < Infinity) {
    age = nextAge();
    const isEdge = nextEdge() === age;
    if (isEdge) held += shared[edge++];
    if (nextFailure() === age) held += failures.count[failure++];
    const bandsLeft = wanted - limits.length;
    const hasFewAges = edges.size - edge + failures.size - failure < bandsLeft;
    const target = Math.max(hasFewAges ? 0 : left / bandsLeft, FEWEST_IN_BAND);
    if (Math.round(held) < Math.round(target) || Math.round(left - held) < FEWEST_IN_BAND) continue;
    limits.push(isEdge ? age : (age + nextAge()) / 2);
    [held, left] = [0, left - held];
  }
  if (age < 1 && expectedAfter(age) >= FEWEST_IN_BAND) limits.push(age);
  return Float64Array.from([...limits, Math.max(age, 1)]);
}
