import type { Distribution } from "../distribution";

import { exposureBefore } from "../empirical/exposure";
import { surprise } from "../empirical/total-time";
import { chiSquareTail } from "../numeric/chi-square";
import type { Sample } from "../sample";
import { cumulativeHazards } from "./cumulative-hazards";

const FEWEST_IN_BAND = 4;
const MOST_BANDS = 20;

/** Ages are in the user's unit. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly seen: number;
  readonly expected: number;
}

export interface Misfit {
  readonly p: number;
  readonly worst: Band;
}

/** Bands of age with about as many failures each. Edges lie halfway between failures, so that rounding moves few across. */
function bandsOf(distribution: Distribution, sample: Sample): Band[] {
  const { failures, failureCount, frame } = sample;
  const wanted = Math.min(Math.ceil(Math.sqrt(failureCount)), Math.floor(failureCount / FEWEST_IN_BAND), MOST_BANDS);
  const [edges, counts]: number[][] = [[], []];
  let [held, left] = [0, failureCount];
  for (let index = 0; index < failures.size - 1; index++) {
    held += failures.count[index];
    if (held < Math.round(left / Math.max(wanted - edges.length, 1))) continue;
    edges.push((failures.time[index] + failures.time[index + 1]) / 2);
    counts.push(held);
    [held, left] = [0, left - held];
  }
  edges.push(1);
  counts.push(left);
  const expected = exposureBefore(sample, Float64Array.from(edges), (ages) =>
    cumulativeHazards(distribution, ages, frame),
  );
  return counts.map((seen, index) => ({
    from: (edges[index - 1] ?? 0) * frame.reference,
    to: edges[index] * frame.reference,
    seen,
    expected: Math.max(0, expected[index] - (expected[index - 1] ?? 0)),
  }));
}

/**
 * The deviance of the failures in bands of age from those that the hazard expects of the units at risk (Hjort 1990),
 * which holds under censoring and late entry. Parameters fitted to ungrouped ages take less than a degree of freedom
 * each: the first, which sets the total, is counted as one and the others as a half.
 */
export function misfitOf(distribution: Distribution, sample: Sample, freeParameters: number): Misfit | undefined {
  if (sample.intervals.size > 0 || sample.failures.size === 0) return undefined;
  const bands = bandsOf(distribution, sample);
  if (bands.length <= Math.max(freeParameters, 1)) return undefined;
  const deviance = ({ seen, expected }: Band): number =>
    expected < Infinity ? 2 * surprise(seen, expected) : Infinity;
  const total = bands.reduce((sum, band) => sum + deviance(band), 0);
  const degrees = bands.length - (freeParameters > 0 ? (freeParameters + 1) / 2 : 0);
  return {
    p: total < Infinity ? chiSquareTail(total, degrees) : 0,
    worst: bands.reduce((worst, band) => (deviance(band) > deviance(worst) ? band : worst)),
  };
}
