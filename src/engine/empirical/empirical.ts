import type { Sample } from "../sample";
import { kaplanMeier, type Empirical } from "./kaplan-meier";

import { turnbull } from "./turnbull";

const known = new WeakMap<Sample, Empirical>();

/** The empirical F, worked out once for a sample. There is none without failures. */
export function empiricalOf(sample: Sample): Empirical | undefined {
  if (sample.failureCount === 0) return undefined;
  if (!known.has(sample)) known.set(sample, sample.intervals.size > 0 ? turnbull(sample) : kaplanMeier(sample));
  return known.get(sample);
}
