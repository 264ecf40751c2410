import { binnedHazard } from "../engine/empirical/binned-hazard";
import { plottingPoints } from "../engine/empirical/plotting-points";
import type { Group } from "./load-data";
import type { Observed } from "./result";

export function observe({ name, sample }: Group): Observed {
  return {
    group: name,
    oldest: sample.frame.reference,
    points: plottingPoints(sample, "benard"),
    hazard: binnedHazard(sample),
  };
}
