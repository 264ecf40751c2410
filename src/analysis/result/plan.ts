import type { Note } from "../../engine/life-data";

/** For a design whose life is `ratio` times the goal's, and which so has this `reliability` at the goal's age. */
export interface PassChance {
  readonly ratio: number;
  readonly reliability: number;
  readonly chance: number;
}

/** The same goal with another number of failures allowed. Null where there is no such test. */
export interface OtherPlan {
  readonly failures: number;
  /** At the plan's duration. */
  readonly size: number | null;
  /** With the plan's size. */
  readonly duration: number | null;
}

export interface PlanResult {
  readonly kind: "plan";
  readonly format: 1;
  readonly reliability: number;
  readonly at: number;
  readonly shape: number;
  /** One-sided. */
  readonly level: number;
  readonly unit?: string;
  readonly solvedFor: "size" | "duration";
  readonly size: number;
  readonly duration: number;
  readonly failures: number;
  readonly passChance: readonly PassChance[];
  readonly alternatives: readonly OtherPlan[];
  readonly notes: readonly Note[];
  readonly display: {
    readonly passCurve: readonly PassChance[];
    readonly tradeCurves: readonly { readonly failures: number; readonly size: number; readonly duration: number }[];
  };
}
