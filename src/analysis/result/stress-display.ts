// What the plots of a test under stress are drawn from.
import type { PlottingPoint } from "../../engine/empirical/plotting-points";
import type { BandSeries, Series } from "./display";

/** A row of the data, at its real age. A failure in an interval has the middle for its `time`. */
export interface TestedUnit {
  readonly time: number;
  readonly failed: boolean;
  readonly between?: readonly [from: number, to: number];
  readonly entry?: number;
  readonly count: number;
  readonly line?: number;
  /** Of each stress. For `levels`, an index into its categories. */
  readonly values: readonly number[];
  /** The same on each stress's axis. */
  readonly positions: readonly number[];
}

/** Positions are on the law's own scale, on which ln life is straight, and rise with the value. */
export interface StressAxis {
  readonly from: number;
  readonly to: number;
  readonly use: number;
  readonly ticks: readonly { readonly position: number; readonly value: number }[];
  readonly categories?: readonly string[];
}

/** The test as it was run, with no model. */
export interface Tested {
  readonly axes: readonly StressAxis[];
  readonly units: readonly TestedUnit[];
  /** `units` is only a sample of the rows. */
  readonly isThinned: boolean;
  /** In the order of a fit's `conditions`, each in its own time. */
  readonly conditions: readonly { readonly points: readonly PlottingPoint[]; readonly youngest: number }[];
}

/** Ages, with their bounds if a band was computed. */
export interface AgeSeries extends Partial<BandSeries> {
  readonly age: Series;
}

export interface ConditionLines {
  /** The shares failed at which the lines have their ages. */
  readonly failed: readonly number[];
  readonly conditions: readonly Series[];
  readonly use: Series;
  /** At fewer shares. */
  readonly band?: AgeSeries & { readonly failed: readonly number[] };
}

/** B-lives along one stress, with the others at use. */
export interface LifeAgainstStress {
  readonly values: readonly number[];
  readonly positions: readonly number[];
  readonly lives: readonly (AgeSeries & { readonly fraction: number })[];
  /** The age of each of `Tested.units`, had the other stresses been at use. */
  readonly ages: Series;
}

export interface StressDisplay {
  readonly paper?: ConditionLines;
  /** One for each stress. */
  readonly lives?: readonly LifeAgainstStress[];
  /** For each of `Tested.units`: its acceleration, and the logarithm of the cumulative hazard that it went through. */
  readonly residuals?: { readonly acceleration: Series; readonly logCumulativeHazard: Series };
}
