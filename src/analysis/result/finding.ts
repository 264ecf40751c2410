import type { IntervalKind } from "../../engine/inference/intervals";
import type { HazardShape } from "../../engine/modelling/model";
import type { Forecast, Quantity } from "./answers";
import type { Returns } from "./warranty";
import type { Effect } from "./stress";

/** `projected` marks an age that no unit was watched at. */
type Stated = Quantity & { readonly projected?: true };

/** What the first sentence says. Estimates are the preferred fit's. */
export interface Finding {
  readonly group?: string;
  readonly mode?: string;
  readonly model: string;
  readonly method: string;
  /** The models that the bounds range over, the preferred one first. */
  readonly plausible: readonly string[];
  /** Any kind but `plausible-models` is the preferred fit's own. Absent when there are no bounds. */
  readonly interval?: IntervalKind | "plausible-models";
  readonly hazardShape: HazardShape | "unclear";
  /** Why the numbers rest on a shape that the data did not decide. */
  readonly assumedShape?: "by-request" | "for-want-of-failures";
  readonly life: readonly (Stated & { readonly fraction: number })[];
  readonly reliability?: readonly (Stated & { readonly time: number })[];
  /** When a life lies beyond the oldest unit: the share failed by that unit's age, of those that reach `from`. */
  readonly failedByOldest?: Quantity & { readonly time: number; readonly from: number };
  readonly forecast?: readonly Forecast[];
  /** For a warranty table. */
  readonly returns?: Returns;
  readonly effects?: readonly Effect[];
  /** The preferred fit's, with a null estimate unless `hazardShape` supports it. */
  readonly burnIn: Quantity;
  readonly replacementAge?: Quantity;
}
