import type { Distribution } from "../distribution";
import type { LifeData } from "../life-data";
import { countedAges, NO_AGES, NO_INTERVALS, prepare, type Sample } from "../sample";
import type { Exponentials } from "./random";
import { quickExp } from "../numeric/quick";

/** A life test. With replacement, `size` counts positions, and each is refilled until `censorAt`. */
export interface Design {
  readonly size: number;
  readonly censorAt?: number;
  readonly withReplacement?: boolean;
}

/**
 * Writes the log ages of the failures in rising order, and returns how many there are. The gap in cumulative hazard
 * to the next of k survivors is exponential with mean 1/k, which spares a sort and the draws of those that survive.
 */
function drawInOrder(
  truth: Distribution,
  { size, censorAt }: Design,
  draw: Exponentials,
  logAges: Float64Array,
): number {
  const { model, point, frame } = truth;
  const limit = censorAt === undefined ? Infinity : truth.cumulativeHazard(censorAt);
  let cumulative = 0;
  let logAge = -Infinity;
  for (let failed = 0; failed < size; failed++) {
    cumulative += draw() / (size - failed);
    if (cumulative >= limit) return failed;
    logAge = model.curves.logAgeAt(point, cumulative, frame, logAge);
    logAges[failed] = logAge + frame.logReference;
  }
  return size;
}

/** Failures at time 0 are left out, as they are from a file. */
function lifeDataOf(failures: readonly number[], suspensions: readonly number[], countEach: number): LifeData {
  const failed = failures.filter((age) => age > 0);
  return {
    start: Float64Array.from([...failed, ...suspensions]),
    end: Float64Array.from([...failed, ...suspensions.map(() => Infinity)]),
    count: Float64Array.from([...failed.map(() => 1), ...suspensions.map(() => countEach)]),
  };
}

function withoutReplacement(logAges: Float64Array, { size, censorAt = Infinity }: Design): LifeData {
  const survivors = size - logAges.length;
  return lifeDataOf(Array.from(logAges, Math.exp), survivors > 0 ? [censorAt] : [], survivors);
}

export function drawLifeData(truth: Distribution, design: Design, draw: Exponentials): LifeData {
  const { size, censorAt, withReplacement } = design;
  if (!withReplacement || censorAt === undefined) {
    const logAges = new Float64Array(size);
    return withoutReplacement(logAges.subarray(0, drawInOrder(truth, design, draw, logAges)), design);
  }
  const [failures, suspensions]: number[][] = [[], []];
  for (let position = 0; position < size; position++) {
    let left = censorAt;
    for (let life; (life = Math.exp(truth.logTimeAt(draw()))) < left; left -= life) failures.push(life);
    suspensions.push(left);
  }
  return lifeDataOf(failures, suspensions, 1);
}

/** Draws samples that are ready to fit. Each is good only until the next is drawn, because they share their arrays. */
export function sampler(truth: Distribution, design: Design): (draw: Exponentials) => Sample {
  if (design.withReplacement) return (draw) => prepare(drawLifeData(truth, design, draw));
  const { size, censorAt = Infinity } = design;
  const [logAges, time, logTime] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const count = new Float64Array(size).fill(1);
  const survivors = countedAges([1], [0]);

  return (draw) => {
    const failed = drawInOrder(truth, design, draw, logAges);
    const logReference = failed < size ? Math.log(censorAt) : logAges[size - 1];
    let distinct = failed > 0;
    for (let index = 0, previous = 0; index < failed; previous = time[index++]) {
      logTime[index] = logAges[index] - logReference;
      time[index] = quickExp(logTime[index]);
      if (!(time[index] > previous)) distinct = false;
    }
    // Ties and zeros are rare, and the general route deals with them.
    if (!distinct) return prepare(withoutReplacement(logAges.subarray(0, failed), design));
    survivors.count[0] = size - failed;
    return {
      frame: { reference: Math.exp(logReference), logReference, firstFailure: time[0] },
      failures: { size: failed, time, logTime, count },
      suspensions: failed < size ? survivors : NO_AGES,
      entries: NO_AGES,
      intervals: NO_INTERVALS,
      units: size,
      failureCount: failed,
    };
  };
}
