import type { Sample } from "../sample";
import { kaplanMeier, type Empirical } from "./kaplan-meier";

const known = new WeakMap<Sample, Empirical>();

/** The empirical F, worked out once for a sample. Steps, statistics and the poor-fit check are left out without one. */
export function empiricalOf(sample: Sample): Empirical | undefined {
  // Failures in intervals need Turnbull's estimate, which belongs here.
  if (sample.intervals.size > 0 || sample.failures.size === 0) return undefined;
  if (!known.has(sample)) known.set(sample, kaplanMeier(sample));
  return known.get(sample);
}
