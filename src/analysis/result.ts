// What an analysis returns: plain JSON, with null in place of NaN and Infinity. Everything under a `display` key
// serves the view alone and may change; the rest is what `--json` prints, and is kept for good.
import type { DataResult } from "./results/data";
import type { DescribeResult } from "./results/describe";
import type { FitResult } from "./results/fit";
import type { SimulationResult } from "./results/simulation";

export type { IntervalKind } from "../engine/inference/intervals";
export type { Note } from "../engine/life-data";
export type { Status } from "../engine/methods/method";
export type { HazardShape } from "../engine/models/model";
export type * from "./results/answers";
export type * from "./results/data";
export type * from "./results/describe";
export type * from "./results/display";
export type * from "./results/finding";
export type * from "./results/fit";
export type * from "./results/simulation";

export type Result = DataResult | FitResult | DescribeResult | SimulationResult;
