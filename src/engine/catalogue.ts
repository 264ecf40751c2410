import { POSITION_OFFSETS, type Positions } from "./empirical/ranks";
import { methods } from "./methods";
import { models } from "./models";

export { methods, models, type Positions };

export { INTERVAL_KINDS, STUDY_INTERVAL_KINDS, type IntervalKind, type StudyIntervalKind } from "./inference/intervals";

export const positionNames = Object.keys(POSITION_OFFSETS);

/** What has to be computed for each fit before a plot can be drawn. */
export type PlotNeed = "quantiles" | "curves" | "hazardBand" | "failedBand" | "region" | "profiles";

export interface PlotEntry {
  readonly name: string;
  readonly title: string;
  readonly needs: readonly PlotNeed[];
}

export const plots: readonly PlotEntry[] = [
  { name: "qq", title: "Observed against fitted failure times", needs: ["quantiles"] },
  { name: "hazard", title: "The fitted hazard against a non-parametric estimate", needs: ["curves", "hazardBand"] },
  { name: "region", title: "The confidence region of two parameters", needs: ["region"] },
  { name: "probability", title: "The failures and the fit on Weibull paper", needs: ["curves", "failedBand"] },
  { name: "cdf", title: "The share failed, fitted and observed", needs: ["curves", "failedBand"] },
  { name: "reliability", title: "The share surviving, fitted and observed", needs: ["curves", "failedBand"] },
  { name: "density", title: "The fitted density", needs: ["curves"] },
  { name: "ttt", title: "The scaled total time on test", needs: [] },
  { name: "profile", title: "Each parameter's profile likelihood", needs: ["profiles"] },
];

/** The entry of a catalogue by a name that has already been checked. */
export function named<Entry extends { readonly name: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`Nothing in the catalogue is named ${name}.`);
  return entry;
}
