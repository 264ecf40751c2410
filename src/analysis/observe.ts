import { binnedHazard } from "../engine/empirical/binned-hazard";
import { empiricalOf } from "../engine/empirical/empirical";
import type { Empirical } from "../engine/empirical/kaplan-meier";
import { lifeTableHazard, lifeTableTotalTime } from "../engine/empirical/life-table";
import { empiricalPoints, plottingPoints, thinned } from "../engine/empirical/plotting-points";
import type { Positions } from "../engine/empirical/ranks";
import { totalTimeOnTest } from "../engine/empirical/total-time";
import type { Sample } from "../engine/sample";
import type { Group } from "./group";
import { withFileLines } from "./plot-data/file-lines";
import type { Observed } from "./result";

function pointsOf(empirical: Empirical, sample: Sample, positions: Positions): Observed["points"] {
  const isRanked = sample.intervals.size === 0 && sample.entries.size === 0;
  return isRanked ? plottingPoints(sample, positions) : empiricalPoints(empirical, sample);
}

/** As much as probability paper needs. */
export function observePoints(sample: Sample, positions: Positions = "benard"): Pick<Observed, "points" | "youngest"> {
  const empirical = empiricalOf(sample);
  if (!empirical) return { points: [], youngest: 0 };
  return { points: pointsOf(empirical, sample, positions), youngest: empirical.from * sample.frame.reference };
}

/** Unless it `isDrawn`, only the ages that were watched are wanted. */
export function observe(group: Group, positions: Positions = "benard", isDrawn = true): Observed {
  const { name, mode, sample } = group;
  const { reference } = sample.frame;
  const empirical = empiricalOf(sample);
  if (!empirical) return { group: name, mode, oldest: reference, youngest: 0, points: [], hazard: [] };

  const { ages, failed, from } = empirical;
  const inIntervals = sample.intervals.size > 0;
  const oldest = reference * Math.max(1, ages.time[ages.size - 1]);
  const watched = { group: name, mode, oldest, youngest: from * reference };
  if (!isDrawn) return { ...watched, points: [], hazard: [] };
  return {
    ...watched,
    points: withFileLines(pointsOf(empirical, sample, positions), group),
    suspensions: thinned(sample.suspensions.size).map((index) => ({
      time: sample.suspensions.time[index] * reference,
      count: sample.suspensions.count[index],
    })),
    steps: thinned(failed.length).map((index) => ({ time: ages.time[index] * reference, failed: failed[index] })),
    totalTimeOnTest: inIntervals ? { points: lifeTableTotalTime(empirical) } : totalTimeOnTest(sample),
    hazard: inIntervals ? lifeTableHazard(empirical, sample) : binnedHazard(sample),
  };
}
