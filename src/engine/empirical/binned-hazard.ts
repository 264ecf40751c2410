import type { CountedAges, Sample } from "../sample";

export interface HazardBin {
  readonly from: number;
  readonly to: number;
  readonly hazard: number;
}

export function wantedBins(failureCount: number): number {
  return Math.min(Math.max(Math.round(Math.sqrt(failureCount)), 1), 30);
}

/** The time that units spent within a span of ages, had each lived from new to its own age. */
function timeWithin({ size, time, count }: CountedAges, from: number, to: number): number {
  let total = 0;
  for (let index = size - 1; index >= 0 && time[index] > from; index--) {
    total += count[index] * (Math.min(time[index], to) - from);
  }
  return total;
}

/** Failures over time at risk, in bins that hold about as many failures each and end at a failure. */
export function binnedHazard({ failures, suspensions, entries, failureCount, frame }: Sample): HazardBin[] {
  const wanted = wantedBins(failureCount);
  const bins: HazardBin[] = [];
  const close = (from: number, to: number, failed: number): void => {
    const atRisk = timeWithin(failures, from, to) + timeWithin(suspensions, from, to) - timeWithin(entries, from, to);
    const { reference } = frame;
    if (atRisk > 0) bins.push({ from: from * reference, to: to * reference, hazard: failed / atRisk / reference });
  };
  let [from, failed, passed] = [0, 0, 0];
  for (let index = 0; index < failures.size; index++) {
    failed += failures.count[index];
    const share = (failureCount - passed) / Math.max(wanted - bins.length, 1);
    if (index === failures.size - 1) close(from, 1, failed);
    else if (failed >= Math.round(share)) {
      close(from, failures.time[index], failed);
      [from, passed, failed] = [failures.time[index], passed + failed, 0];
    }
  }
  return bins;
}
