import type { Preview } from "../../data/reading";
import type { IntervalKind } from "../../engine/inference/intervals";
import type { Note } from "../../engine/life-data";
import type { Status } from "../../engine/methods/method";
import type { Answers, Forecast, ParameterQuantity } from "./answers";
import type { DataSummary, Observed } from "./data";
import type { Finding } from "./finding";
import type { FitDisplay, ModelFacts, Path, Series } from "./display";
import type { AllModes, ModesDisplay } from "./modes";
import type { RepairAnswers, RepairFinding, RepairRecord } from "./repairs";
import type { StressInUse, UnderStress } from "./stress";
import type { StressDisplay } from "./stress-display";

export interface FitName {
  readonly group?: string;
  readonly mode?: string;
  readonly model: string;
  readonly method: string;
}

export interface FitResult extends RepairRecord {
  readonly kind: "fit";
  readonly format: 1;
  readonly level: number;
  readonly data: DataSummary;
  readonly stresses?: readonly StressInUse[];
  /** One for each group that has a fit with an estimate. */
  readonly preferred: readonly FitName[];
  /** One for each preferred fit. */
  readonly findings: readonly Finding[];
  /** With `system`, in place of `findings`: one for each group. */
  readonly repairs?: readonly RepairFinding[];
  /** By group, then from the lowest AICc; fits without one come last. */
  readonly fits: readonly Fit[];
  /** On the comparison as a whole, such as leaders that the data cannot tell apart. */
  readonly notes: readonly (Note & Pick<FitName, "group" | "mode">)[];
  /** Between the maximum-likelihood fits of nested models. */
  readonly tests?: readonly NestedTest[];
  /** With groups: whether they differ, under each model, from the one that suits them best. */
  readonly groupTests?: readonly GroupTest[];
  /** With `failure-mode`: the unit as a whole, or with groups that of each. Absent where a mode has no estimate. */
  readonly allModes?: AllModes;
  readonly allModesByGroup?: readonly AllModes[];
  readonly display: {
    readonly plots: readonly string[];
    /** All that this kind of fit can have. */
    readonly possiblePlots: readonly string[];
    readonly models: Readonly<Record<string, ModelFacts>>;
    /** Titles, by name. */
    readonly methods: Readonly<Record<string, string>>;
    /** One for each group, or for each of its modes. */
    readonly observed: readonly Observed[];
    /** With `failure-mode`: one for each group. */
    readonly modes?: readonly ModesDisplay[];
    /** Absent for a fit of several data blocks. */
    readonly preview?: Preview;
    /** This is the first of two results. Only the preferred fits have their answers and plots so far. */
    readonly pending?: true;
  };
}

export interface Fit
  extends FitName, Partial<Answers>, Partial<UnderStress>, Pick<RepairAnswers, "expected" | "timeBetweenFailures"> {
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
  readonly display?: FitDisplay & { readonly stress?: StressDisplay };
}

/** A goodness-of-fit statistic. `p` assumes that the parameters were known, so it is too kind to a fitted model. */
export interface Statistic {
  readonly statistic: number | null;
  readonly p?: number | null;
  /** From the parametric bootstrap, which allows for the fitting. */
  readonly bootstrapP?: number | null;
}

export interface NestedTest {
  readonly group?: string;
  readonly mode?: string;
  readonly model: string;
  readonly submodel: string;
  /** Twice the gain in log-likelihood. */
  readonly statistic: number;
  readonly degrees: number;
  /** Null when the submodel leaves a parameter unidentified, or the model has parts: χ² does not hold there. */
  readonly p: number | null;
}

/** A likelihood-ratio test of one distribution for all groups against one for each. */
export interface GroupTest {
  readonly model: string;
  readonly statistic: number;
  readonly degrees: number;
  readonly p: number;
}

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
