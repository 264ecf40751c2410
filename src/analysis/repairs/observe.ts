import { binnedHazard } from "../../engine/empirical/binned-hazard";
import { thinned } from "../../engine/empirical/plotting-points";
import { repairCount } from "../../engine/repairs/history";
import type { Group } from "../group";
import type { Counts, DataSummary, Observed } from "../result";

/** The rate of repairs in bins, and the ends of watching. There are no lives to plot. */
export function observeRepairs({ name, sample }: Group): Observed {
  const { suspensions, frame, failureCount } = sample;
  return {
    group: name,
    oldest: frame.reference,
    youngest: 0,
    points: [],
    suspensions: thinned(suspensions.size).map((index) => ({
      time: suspensions.time[index] * frame.reference,
      count: suspensions.count[index],
    })),
    hazard: failureCount > 0 ? binnedHazard(sample) : [],
  };
}

function countsOf(groups: readonly Group[]): Counts {
  const systems = groups.flatMap(({ histories = [] }) => histories);
  return {
    systems: systems.length,
    units: systems.length,
    failures: systems.reduce((sum, history) => sum + repairCount(history), 0),
    suspensions: systems.filter(({ endsAtRepair }) => !endsAtRepair).length,
  };
}

/** Counts systems, and not the rows that stand for them in the likelihood. */
export function countingSystems(summary: DataSummary, groups: readonly Group[]): DataSummary {
  const named = groups.flatMap((group) =>
    group.name === undefined ? [] : { group: group.name, ...countsOf([group]) },
  );
  return { ...summary, ...countsOf(groups), lateEntries: 0, groups: named };
}
