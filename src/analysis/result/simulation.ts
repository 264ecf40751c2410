import type { Note } from "../../engine/life-data";
import type { ModelFacts } from "./display";

/** Over the runs that gave an estimate. Each `…Error` is a Monte Carlo standard error. */
export interface Performance {
  readonly mean: number | null;
  readonly bias: number | null;
  readonly variance: number | null;
  readonly mse: number | null;
  /** Times the sample size. */
  readonly nVariance: number | null;
  readonly nMse: number | null;
  /** 100 times the baseline's mean squared error over this one. */
  readonly efficiency: number | null;
  readonly cramerRao: number | null;
  readonly biasError: number | null;
  readonly mseError: number | null;
  /** With `interval`, for `mle`. A run whose interval could not be computed counts as a miss. */
  readonly coverage?: number | null;
  readonly coverageError?: number | null;
}

/** One method in one situation. */
export interface Trial {
  readonly truth: Readonly<Record<string, number>>;
  readonly size: number;
  readonly method: string;
  readonly runs: number;
  readonly noEstimate: number;
  /** The sum of the efficiencies. */
  readonly jointEfficiency: number | null;
  /** The free ones. */
  readonly parameters: Readonly<Record<string, Performance>>;
}

/** How often a method beats the baseline: jointly in each situation, and for each parameter of each. */
export interface Wins {
  readonly method: string;
  readonly joint: number;
  readonly situations: number;
  readonly byParameter: number;
  readonly comparisons: number;
}

export interface SimulationResult {
  readonly kind: "simulate";
  readonly format: 1;
  readonly model: string;
  /** With the model `formula`. */
  readonly formula?: string;
  readonly baseline: string;
  readonly seed: number;
  readonly censorAt?: number;
  readonly withReplacement?: boolean;
  readonly fix: Readonly<Record<string, number>>;
  readonly interval?: string;
  readonly level: number;
  /** By truth, then size, then method. */
  readonly results: readonly Trial[];
  /** For each method but the baseline. */
  readonly wins: readonly Wins[];
  readonly notes: readonly Note[];
  readonly display: { readonly model: ModelFacts; readonly methods: Readonly<Record<string, string>> };
}
