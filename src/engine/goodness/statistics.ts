import type { Distribution } from "../distribution";
import { empiricalOf } from "../empirical/empirical";
import type { Empirical } from "../empirical/kaplan-meier";
import { quickFailed, quickLog1p } from "../numeric/quick";
import type { Sample } from "../sample";
import { cumulativeHazards } from "./cumulative-hazards";

export interface Goodness {
  readonly ks: number;
  /** Infinite when the distribution rules out a failure that happened. */
  readonly ad: number;
  readonly cvm: number;
  readonly msd: number;
}

/** Between inspections the empirical F is unknown, so the integrals become sums over the ages at which it is known. */
function atInspections(distribution: Distribution, sample: Sample, { ages, failed, from }: Empirical): Goodness {
  const { frame, units, failureCount } = sample;
  const atStart = distribution.cumulativeHazard(from * frame.reference);
  let [ks, ad, cvm, msd, lastFitted] = [0, 0, 0, 0, 0];
  cumulativeHazards(distribution, ages, frame).forEach((hazard, index) => {
    const fitted = -Math.expm1(atStart - hazard);
    const square = (fitted - failed[index]) ** 2;
    ks = Math.max(ks, Math.sqrt(square));
    cvm += square * (fitted - lastFitted);
    ad += square > 0 ? (square * (fitted - lastFitted)) / (fitted * (1 - fitted)) : 0;
    msd += ages.count[index] * square;
    lastFitted = fitted;
  });
  return { ks, ad: Number.isNaN(ad) ? Infinity : units * ad, cvm: units * cvm, msd: msd / failureCount };
}

/**
 * Distances from the empirical F. Anderson–Darling and Cramér–von Mises are their defining integrals, taken step by
 * step: the usual sums for complete data, and for censored data the part over the ages that were watched.
 */
export function goodnessOf(distribution: Distribution, sample: Sample): Goodness | undefined {
  const empirical = empiricalOf(sample);
  if (!empirical) return undefined;
  if (sample.intervals.size > 0) return atInspections(distribution, sample, empirical);
  const { failures, frame, units, failureCount } = sample;
  const hazards = cumulativeHazards(distribution, failures, frame);
  const atStart = distribution.cumulativeHazard(empirical.from * frame.reference);
  const atEnd = empirical.complete ? Infinity : distribution.cumulativeHazard(frame.reference);

  let [ks, ad, cvm, msd, level, lastHazard, lastFitted] = [0, 0, 0, 0, 0, 0, 0];
  for (let index = 0; index <= failures.size; index++) {
    const hazard = Math.max((index < failures.size ? hazards[index] : atEnd) - atStart, lastHazard);
    const fitted = quickFailed(hazard);
    const rise = fitted - lastFitted;
    const opening = lastFitted - level;
    const closing = fitted - level;
    ks = Math.max(ks, Math.abs(opening), Math.abs(closing));
    cvm += (rise * (opening * opening + opening * closing + closing * closing)) / 3;
    const lower = level > 0 ? level * level * quickLog1p(rise / lastFitted) : 0;
    const upper = level < 1 ? (1 - level) ** 2 * (hazard - lastHazard) : 0;
    ad += lower + upper - rise;
    if (index === failures.size) break;
    level = empirical.failed[index];
    msd += failures.count[index] * (fitted - level) ** 2;
    lastHazard = hazard;
    lastFitted = fitted;
  }
  return { ks, ad: Number.isNaN(ad) ? Infinity : units * ad, cvm: units * cvm, msd: msd / failureCount };
}
