import { binnedHazard } from "../engine/empirical/binned-hazard";
import { empiricalOf } from "../engine/empirical/empirical";
import { plottingPoints, thinned } from "../engine/empirical/plotting-points";
import type { Positions } from "../engine/empirical/ranks";
import { totalTimeOnTest } from "../engine/empirical/total-time";
import type { Group } from "./load-data";
import type { Observed } from "./result";

export function observe({ name, sample }: Group, positions: Positions = "benard"): Observed {
  const failed = empiricalOf(sample)?.failed;
  return {
    group: name,
    oldest: sample.frame.reference,
    points: plottingPoints(sample, positions),
    steps:
      failed &&
      thinned(failed.length).map((index) => ({
        time: sample.failures.time[index] * sample.frame.reference,
        failed: failed[index],
      })),
    totalTimeOnTest: sample.intervals.size === 0 ? totalTimeOnTest(sample) : undefined,
    hazard: binnedHazard(sample),
  };
}
