import type { StressTests } from "../../engine/stress/assumptions";
import type { StressLaw, TemperatureUnit } from "../../engine/stress/laws";
import type { Quantity } from "./answers";

export type { LikelihoodRatio } from "../../engine/stress/assumptions";
export type { StressLaw, StressTests };

/** A stress, by its column's header, and the value or category at which answers are given. */
export interface StressInUse {
  readonly stress: string;
  readonly law: StressLaw;
  readonly use: number | string;
  readonly temperature?: TemperatureUnit;
  /** Any other unit that its cells carry. */
  readonly unit?: string;
}

/** The change in ln life for each unit of the law's g. For a temperature it is the activation energy in eV. */
export interface Effect extends Quantity {
  readonly stress: string;
  readonly law: StressLaw;
  readonly category?: string;
}

export interface Condition {
  readonly at: Readonly<Record<string, number | string>>;
  readonly units: number;
  readonly failures: number;
  /** How many times as fast units age here as at use. */
  readonly acceleration: Quantity;
}

/** What a fit gains under stress. Its other answers are those at use. */
export interface UnderStress {
  readonly effects: readonly Effect[];
  /** Empty where the stresses take too many values to list. */
  readonly conditions: readonly Condition[];
  readonly stressTests: StressTests;
}
