import type { MeanCumulativeStep } from "../../engine/repairs/mean-cumulative";
import type { NormalTest } from "../../engine/repairs/tests";
import type { Forecast, Quantity } from "./answers";
import type { Finding } from "./finding";

export type { MeanCumulativeStep };

/** What repair histories show with no model. */
export interface RepairRecord {
  readonly mcf?: readonly MeanCumulativeStep[];
  /** Laplace's test. A positive statistic says that repairs come late. */
  readonly trend?: NormalTest;
}

/** Here `hazard` is the rate of repairs, and a forecast is for all the systems together. */
export interface RepairAnswers {
  /** The repairs of one system, from new. */
  readonly expected?: readonly (Quantity & { readonly time: number })[];
  readonly hazard?: readonly (Quantity & { readonly time: number })[];
  readonly forecast?: readonly Forecast[];
  /** 1/h at the median age at which watching ended. */
  readonly timeBetweenFailures?: Quantity & { readonly time: number };
}

/** What the first sentence says of one group. It has its own record only if there are several groups. */
export interface RepairFinding
  extends
    RepairAnswers,
    RepairRecord,
    Pick<Finding, "group" | "plausible" | "interval" | "hazardShape" | "assumedShape"> {
  readonly systems: number;
  readonly failures: number;
  /** The preferred one. Absent when none has an estimate. */
  readonly model?: string;
  /** How the systems' counts scatter, against identical systems'. Absent for one system. */
  readonly scatter?: NormalTest & { readonly ratio: number; readonly systemsDiffer: boolean };
}
