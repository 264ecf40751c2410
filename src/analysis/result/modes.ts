import type { IntervalKind } from "../../engine/inference/intervals";
import type { Answers, Forecast, Quantity } from "./answers";
import type { Observed } from "./data";
import type { CostCurve, CurveSeries } from "./display";

/** A unit that is open to every mode, from each mode's preferred fit. */
export interface AllModes extends Pick<Answers, "life" | "reliability" | "replacementAge" | "replacement"> {
  readonly group?: string;
  readonly interval?: IntervalKind;
  readonly mean: Quantity;
  /** Among the units that no mode has failed. */
  readonly forecast?: readonly Forecast[];
  readonly modes: readonly {
    readonly mode: string;
    /** That a unit fails by this mode in the end. */
    readonly chance: number;
    /** If this mode were designed out. */
    readonly without: { readonly life: Answers["life"]; readonly mean: Quantity };
  }[];
  readonly fixFirst: FixFirst;
}

export interface FixFirst {
  readonly mode: string;
  /** Its removal gains most in the life at `fraction`, or, if that lies beyond the data, saves most units by the oldest age. */
  readonly by: "life" | "oldest-age";
  readonly fraction: number;
  /** The modes that the data cannot tell from it. */
  readonly rivals: readonly string[];
}

/** What the view needs of one group's modes. */
export interface ModesDisplay {
  readonly group?: string;
  /** The greatest age seen. */
  readonly oldest: number;
  readonly modes: readonly { readonly mode: string; readonly failures: number; readonly curves?: CurveSeries }[];
  /** Of all modes together, at the same times as each mode's. */
  readonly curves?: CurveSeries;
  readonly observed?: Observed;
  readonly cost?: CostCurve;
}
