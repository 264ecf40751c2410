import type { HazardShape } from "../../engine/modelling/model";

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

/** A cause of failure that acts on every unit, or a population of the units. */
export interface Part {
  readonly kind: "cause" | "population";
  /** A population's share of the units. */
  readonly share?: Quantity;
  /** These are of the part alone. */
  readonly hazardShape: HazardShape;
  readonly life: readonly { readonly fraction: number; readonly estimate: number | null }[];
  /** In a fit: how many of the failures it explains. */
  readonly failures?: number;
}

/** An age that does not exist, such as a burn-in time under a rising hazard, has a null estimate. */
export interface Answers {
  readonly hazardShape: HazardShape;
  readonly parts?: readonly Part[];
  /** The share of the units that ever fail, where that is not all of them. */
  readonly canFail?: Quantity;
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

/** The quantity is the expected number, and its bounds are on that mean. */
export interface CountToCome extends Quantity {
  /** Bounds on the number that will really happen. */
  readonly prediction?: { readonly lower: number; readonly upper: number | null };
}

export interface Forecast extends CountToCome {
  /** The quantity is the expected number of failures within this time, among the units that are still running. */
  readonly horizon: number;
  readonly running: number;
  /** Enough for a Poisson demand at the upper bound of that number, with the probability of the result's level. Absent with `system`. */
  readonly spares?: number;
}
