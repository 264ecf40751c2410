// What an analysis returns: plain JSON, with null in place of NaN and Infinity. Everything under a `display` key
// serves the view alone and may change; the rest is what `--json` prints, and is kept for good.
import type { DataResult } from "./data";
import type { DescribeResult } from "./describe";
import type { FitResult } from "./fit";
import type { PlanResult } from "./plan";
import type { SimulationResult } from "./simulation";

export type { IntervalKind } from "../../engine/inference/intervals";
export type { Note } from "../../engine/life-data";
export type { Status } from "../../engine/methods/method";
export type { HazardShape } from "../../engine/modelling/model";
export type { PlotName } from "../../language/plots";
export type * from "./answers";
export type * from "./data";
export type * from "./describe";
export type * from "./display";
export type * from "./finding";
export type * from "./fit";
export type * from "./modes";
export type * from "./plan";
export type * from "./repairs";
export type * from "./simulation";
export type * from "./stress";
export type * from "./warranty";
export type * from "./stress-display";

export type Result = DataResult | FitResult | DescribeResult | SimulationResult | PlanResult;
