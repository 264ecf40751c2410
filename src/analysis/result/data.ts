import type { ModeColumn, Preview, StressOffer } from "../../data/reading";
import type { Note } from "../../engine/life-data";
import type { HazardShape } from "../../engine/modelling/model";
import type { Tested } from "./stress-display";
import type { AgeCount } from "./warranty";

export interface Counts {
  /** With `system`. The units are then the systems, and the failures their repairs. */
  readonly systems?: number;
  readonly units: number;
  readonly failures: number;
  readonly suspensions: number;
}

export interface DataSummary extends Counts {
  readonly excluded: number;
  /** How many of the failures are known only to an interval, and how many units were first seen alive at some age. */
  readonly inIntervals: number;
  readonly lateEntries: number;
  readonly groups: readonly (Counts & { readonly group: string })[];
  readonly notes: readonly Note[];
  /** The file, or for inline values the data block, that each part came from. */
  readonly sources: readonly string[];
  /** How the columns were read, in sentences. */
  readonly reading: readonly string[];
  readonly unit?: string;
  /** The ages that a warranty table became. */
  readonly ages?: readonly AgeCount[];
  /** Unread columns that could split the units into groups, each with the value that `by` would take. */
  readonly groupings?: readonly { readonly header: string; readonly by: string }[];
  /** Columns that look like failure modes, or like stresses, and were not read as such. */
  readonly modeColumns?: readonly ModeColumn[];
  readonly stressColumns?: readonly StressOffer[];
}

export interface DataResult {
  readonly kind: "data";
  readonly format: 1;
  readonly data: DataSummary;
  /** The keys and values that spell out the columns that were used. */
  readonly chosen: Readonly<Record<string, string | string[]>>;
  readonly display: {
    /** One for each group. */
    readonly observed: readonly Observed[];
    readonly preview: Preview;
  };
}

/** What the data say with no model. */
export interface Observed {
  readonly group?: string;
  readonly mode?: string;
  /** Under stress, when plots are drawn: the test in its own time. The other ages here are then brought to use. */
  readonly tested?: Tested;
  /** The greatest age seen. Curves beyond it run past the data. */
  readonly oldest: number;
  /** The youngest age at which a unit was watched. Above 0, the shares here are of the units that reach it. */
  readonly youngest: number;
  /** Failures at their plotting positions, thinned when there are many, with the tails kept. `line` is in the file. */
  readonly points: readonly { readonly time: number; readonly position: number; readonly line?: number }[];
  /** The ages at which units were last seen running. Thinned like the points. */
  readonly suspensions?: readonly { readonly time: number; readonly count: number }[];
  /** The empirical share failed, just after each of its steps. Thinned like the points. */
  readonly steps?: readonly { readonly time: number; readonly failed: number }[];
  readonly totalTimeOnTest?: TotalTimeOnTest;
  /** Failures over time at risk, in bins. */
  readonly hazard: readonly { readonly from: number; readonly to: number; readonly hazard: number }[];
}

export interface TotalTimeOnTest {
  /** The scaled total time on test against the share failed, from (0, 0) to (1, 1). */
  readonly points: readonly (readonly [failed: number, scaled: number])[];
  /** Absent when the data are too few to suggest one. */
  readonly suggests?: HazardShape;
}
