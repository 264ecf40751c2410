// What an analysis returns: plain JSON, with null in place of NaN and Infinity. Everything under a `display` key
// serves the view alone and may change; the rest is what `--json` prints, and is kept for good.
import type { IntervalKind } from "../engine/inference/intervals";
import type { Note } from "../engine/life-data";
import type { Status } from "../engine/methods/method";
import type { HazardShape } from "../engine/models/model";

export type { HazardShape, IntervalKind, Note, Status };

import type { SimulationResult } from "./simulation-result";

export type * from "./simulation-result";

export type Result = SimulationResult | DataResult | FitResult | DescribeResult;

/** Null is a value or a bound that does not exist. What was not computed is left out. */
export interface Quantity {
  readonly estimate: number | null;
  readonly se?: number | null;
  readonly lower?: number | null;
  readonly upper?: number | null;
}

export interface ParameterQuantity extends Quantity {
  /** The numbers are of the parameter's logarithm, because it is beyond the range of a double. */
  readonly log10?: true;
  readonly fixed?: true;
}

export interface Counts {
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
    readonly preview: { readonly header: readonly string[]; readonly rows: readonly (readonly string[])[] };
  };
}

export interface FitName {
  readonly group?: string;
  readonly model: string;
  readonly method: string;
}

export interface FitResult {
  readonly kind: "fit";
  readonly format: 1;
  readonly level: number;
  readonly data: DataSummary;
  /** One for each group that has a fit with an estimate. */
  readonly preferred: readonly FitName[];
  /** By group, then from the lowest AICc; fits without one come last. */
  readonly fits: readonly Fit[];
  /** On the comparison as a whole, such as leaders that the data cannot tell apart. */
  readonly notes: readonly Note[];
  /** Between the maximum-likelihood fits of nested models. */
  readonly tests?: readonly NestedTest[];
  /** With groups: whether they differ, under each model, from the one that suits them best. */
  readonly groupTests?: readonly GroupTest[];
  readonly display: {
    readonly plots: readonly string[];
    readonly models: Readonly<Record<string, ModelFacts>>;
    /** Titles, by name. */
    readonly methods: Readonly<Record<string, string>>;
    /** One for each group. */
    readonly observed: readonly Observed[];
  };
}

/** Models at given parameters, with no data. */
export interface DescribeResult {
  readonly kind: "describe";
  readonly format: 1;
  readonly unit?: string;
  /** One for each point of the grid of parameters. */
  readonly results: readonly Description[];
  readonly display: {
    readonly plots: readonly string[];
    readonly models: Readonly<Record<string, ModelFacts>>;
  };
}

export interface Description extends Answers {
  readonly model: string;
  readonly parameters: Readonly<Record<string, ParameterQuantity>>;

  /** The curves end where 99% have failed, which differs over a grid. */
  readonly display: { readonly curves: Curves; readonly cost?: CostCurve };
}

/** A likelihood-ratio test of one distribution for all groups against one for each. */
export interface GroupTest {
  readonly model: string;
  readonly statistic: number;
  readonly degrees: number;
  readonly p: number;
}

export interface NestedTest {
  readonly group?: string;
  readonly model: string;
  readonly submodel: string;
  /** Twice the gain in log-likelihood. */
  readonly statistic: number;
  readonly degrees: number;
  /** Null when the submodel leaves a parameter unidentified. */
  readonly p: number | null;
}

/** A goodness-of-fit statistic. `p` assumes that the parameters were known, so it is too kind to a fitted model. */
export interface Statistic {
  readonly statistic: number | null;
  readonly p?: number | null;
  /** From the parametric bootstrap, which allows for the fitting. */
  readonly bootstrapP?: number | null;
}

export interface TotalTimeOnTest {
  /** The scaled total time on test against the share failed, from (0, 0) to (1, 1). */
  readonly points: readonly (readonly [failed: number, scaled: number])[];
  /** Absent when the data are too few to suggest one. */
  readonly suggests?: HazardShape;
}

export interface ModelFacts {
  readonly title: string;
  readonly formula: string;
  readonly source?: string;
  readonly parameters: readonly { readonly name: string; readonly symbol: string; readonly meaning: string }[];
}

/** What the data say with no model. */
export interface Observed {
  readonly group?: string;
  /** The greatest age seen. Curves beyond it run past the data. */
  readonly oldest: number;
  /** The youngest age at which a unit was watched. Above 0, the shares here are of the units that reach it. */
  readonly youngest: number;
  /** Failures at their plotting positions, thinned when there are many, with the tails kept. */
  readonly points: readonly { readonly time: number; readonly position: number }[];
  /** The empirical share failed, just after each of its steps. Thinned like the points. */
  readonly steps?: readonly { readonly time: number; readonly failed: number }[];
  readonly totalTimeOnTest?: TotalTimeOnTest;
  /** Failures over time at risk, in bins. */
  readonly hazard: readonly { readonly from: number; readonly to: number; readonly hazard: number }[];
}

export interface Forecast extends Quantity {
  /** The quantity is the expected number of failures within this time, among the units that are still running. */
  readonly horizon: number;
  readonly running: number;
  /** Enough for a Poisson demand at the upper bound of that number, with the probability of the result's level. */
  readonly spares: number;
}

/** An age that does not exist, such as a burn-in time under a rising hazard, has a null estimate. */
export interface Answers {
  readonly hazardShape: HazardShape;
  readonly mean?: Quantity;
  /** The age at the bottom of a bathtub. */
  readonly hazardMinimum?: Quantity;
  readonly burnIn?: Quantity;
  readonly replacementAge?: Quantity;
  /** Costs are in planned replacements per unit of time. The saving is a share of the cost of running to failure. */
  readonly replacement?: {
    readonly costRatio: number;
    readonly cost: number | null;
    readonly runToFailure: number | null;
    readonly saving: number | null;
  };
  readonly life: readonly (Quantity & { readonly fraction: number })[];
  readonly reliability?: readonly (Quantity & { readonly time: number })[];
  readonly hazard?: readonly (Quantity & { readonly time: number })[];
}

export interface Fit extends FitName, Partial<Answers> {
  readonly status: Status;
  readonly reducesTo?: string;
  readonly interval?: IntervalKind;
  readonly freeParameters: number;
  /** Not asked for, but shown because the likelihood has no maximum. It is never the preferred fit. */
  readonly standIn?: true;
  /** Absent unless the status is `ok`, `boundary` or `bound-only`. */
  readonly parameters?: Readonly<Record<string, ParameterQuantity>>;
  /** Of the free parameters, in the model's order. */
  readonly covariance?: readonly Series[];
  readonly logLikelihood?: number | null;
  readonly aic?: number | null;
  readonly aicc?: number | null;
  readonly bic?: number | null;
  readonly ks?: Statistic;
  readonly ad?: Statistic;
  readonly cvm?: Statistic;
  readonly msd?: number | null;
  readonly bootstrap?: { readonly resamples: number; readonly unfitted: number };
  readonly forecast?: readonly Forecast[];
  readonly regions?: readonly Region[];
  /** When the status is not `ok`, the first note gives the reason. */
  readonly notes: readonly Note[];
  readonly display?: FitDisplay;
}

export type Path = readonly (readonly [x: number, y: number])[];

export interface Region {
  readonly x: string;
  readonly y: string;
  readonly level: number;
  /** False when it runs on without end. */
  readonly closed: boolean;
  readonly outline: readonly Path[];
  /** The outline's numbers on that axis are logarithms, as for a parameter with `log10`. */
  readonly xLog10?: true;
  readonly yLog10?: true;
  /** For a slice of a three-parameter region: the third parameter and its value. */
  readonly z?: string;
  readonly at?: number;
  readonly zLog10?: true;
}

/** Values at the times of `Curves`; null where there is none to draw. */
export type Series = readonly (number | null)[];

export interface Curves {
  readonly time: readonly number[];
  readonly hazard: Series;
  readonly failed: Series;
  readonly density: Series;
}

/** A null upper bound does not exist; where both are null, the band could not be computed. */
export interface Band {
  readonly lower: Series;
  readonly upper: Series;
}

/** Pointwise intervals over the span of `Curves`, at fewer times. */
export interface Bands {
  readonly time: readonly number[];
  readonly hazard?: Band;
  readonly failed?: Band;
}

/** The cost per unit of time of replacing at each age. */
export interface CostCurve {
  readonly time: readonly number[];
  readonly cost: Series;
}

export interface ProfilePlot {
  readonly axis: RegionAxis;
  /** A parameter's values, each with twice the drop in log-likelihood. */
  readonly points: Path;
  readonly cutOff: number;
}

export interface RegionAxis {
  readonly parameter: string;
  /** On `log10` the numbers are already logarithms, and are drawn on a linear scale. */
  readonly scale: "linear" | "log" | "log10";
  readonly from: number;
  readonly to: number;
}

export interface Contour {
  readonly level: number;
  /** The value of the sliced parameter. */
  readonly slice?: number;
  readonly closed: boolean;
  /** It leaves the axes' range, as every open one does. */
  readonly clipped: boolean;
  /** To stroke: broken where the contour leaves the axes' range. */
  readonly outline: readonly Path[];
  /** To fill: closed polygons, cut off at the axes' range. */
  readonly areas: readonly Path[];
}

export interface RegionPlot {
  readonly x: RegionAxis;
  readonly y: RegionAxis;
  readonly estimate: readonly [x: number, y: number];
  /** From the lowest level. */
  readonly contours: readonly Contour[];
  /** The third parameter, if it was profiled out. */
  readonly profiled?: string;
  /** The third parameter, if the contours are slices through a region of all three. */
  readonly sliced?: RegionAxis & { readonly closed: boolean };
  /** The Wald ellipse at the result's level. On a logarithmic axis it is that of the logarithm. */
  readonly wald?: Path;
}

/** Only what the requested plots need is computed. */
export interface FitDisplay {
  /** The fitted age at each of the group's `Observed.points`. */
  readonly quantiles?: Series;
  readonly curves?: Curves;
  readonly bands?: Bands;
  readonly cost?: CostCurve;
  readonly profiles?: readonly ProfilePlot[];
  readonly region?: RegionPlot;
  /** Why there is no region, in a sentence. */
  readonly noRegion?: string;
}
