// The hazard and the total time on test when failures are known only to intervals. Between the ages at which the
// empirical F is known, it is taken to rise in a straight line.
import type { Sample } from "../sample";
import { wantedBins, type HazardBin } from "./binned-hazard";
import type { Empirical } from "./kaplan-meier";

/** The mean time lived up to each of the estimate's ages. */
function timeLived({ ages, failed, from }: Empirical): number[] {
  let lived = 0;
  return Array.from(failed, (share, index) => {
    const width = ages.time[index] - (index > 0 ? ages.time[index - 1] : from);
    return (lived += width * (1 - (share + (failed[index - 1] ?? 0)) / 2));
  });
}

export function lifeTableHazard(empirical: Empirical, { failureCount, frame: { reference } }: Sample): HazardBin[] {
  const { ages, failed } = empirical;
  const lived = timeLived(empirical);
  const bins: HazardBin[] = [];
  let [last, held] = [-1, 0];
  for (let index = 0; index < ages.size; index++) {
    held += ages.count[index];
    if (held < failureCount / wantedBins(failureCount) - 1e-6 && index < ages.size - 1) continue;
    const hazard = (failed[index] - (failed[last] ?? 0)) / (lived[index] - (lived[last] ?? 0)) / reference;
    if (Number.isFinite(hazard))
      bins.push({ from: (ages.time[last] ?? empirical.from) * reference, to: ages.time[index] * reference, hazard });
    [last, held] = [index, 0];
  }
  return bins;
}

export function lifeTableTotalTime(empirical: Empirical): [number, number][] {
  const { failed } = empirical;
  const lived = timeLived(empirical);
  const last = failed.length - 1;
  return [[0, 0], ...lived.map((time, index): [number, number] => [failed[index] / failed[last], time / lived[last]])];
}
