import type { Distribution } from "../distribution";

import { exposureBefore } from "../empirical/exposure";
import { surprise } from "../empirical/total-time";
import { chiSquareTail } from "../numeric/chi-square";
import type { Sample } from "../sample";
import { FEWEST_IN_BAND, type Band, type BandedDeviance } from "./band";
import { cumulativeHazards } from "./cumulative-hazards";
import { inspectionDeviance } from "./inspection-bands";

const MOST_BANDS = 20;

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

function devianceOf({ seen, expected }: Band): number {
  if (seen === expected) return 0;
  return expected < Infinity ? 2 * surprise(seen, expected) : Infinity;
}

function exactDeviance(distribution: Distribution, sample: Sample): BandedDeviance {
  const bands = bandsOf(distribution, sample);
  return { bands, deviance: bands.reduce((sum, band) => sum + devianceOf(band), 0), isSaturated: false };
}

/**
 * The deviance of the failures in bands of age from those that the hazard expects of the units at risk (Hjort 1990),
 * which holds under censoring and late entry. Parameters fitted to finer ages than the bands take less than a degree
 * of freedom each: the first, which sets the total, is counted as one and the others as a half.
 */
export function misfitOf(distribution: Distribution, sample: Sample, freeParameters: number): Misfit | undefined {
  if (sample.failureCount === 0) return undefined;
  const measure = sample.intervals.size > 0 ? inspectionDeviance : exactDeviance;
  const { bands, deviance, isSaturated } = measure(distribution, sample);
  if (bands.length <= Math.max(freeParameters, 1)) return undefined;
  const taken = isSaturated || freeParameters === 0 ? freeParameters : (freeParameters + 1) / 2;
  return {
    p: deviance < Infinity ? chiSquareTail(deviance, bands.length - taken) : 0,
    worst: bands.reduce((worst, band) => (devianceOf(band) > devianceOf(worst) ? band : worst)),
  };
}
