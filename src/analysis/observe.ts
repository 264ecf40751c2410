import { binnedHazard } from "../engine/empirical/binned-hazard";
import { plottingPoints } from "../engine/empirical/plotting-points";
import type { Positions } from "../engine/empirical/ranks";
import type { Group } from "./load-data";
import type { Observed } from "./result";

export function observe({ name, sample }: Group, positions: Positions = "benard"): Observed {
  return {
    group: name,
    oldest: sample.frame.reference,
    points: plottingPoints(sample, positions),
    hazard: binnedHazard(sample),
  };
}
