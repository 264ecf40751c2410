import type { Finding, Fit, FitResult } from "../../analysis/result";
import { findingFor, isPreferred } from "../selection";
import { usePhrase } from "../stress/conditions";

/** What a sentence about a fit or a described model needs besides its numbers. */
export interface Setting {
  readonly unit?: string;
  readonly level?: number;
  /** Under stress: the conditions at which the answers hold. */
  readonly use?: string;
  /** The greatest age in the data. Under stress, it has been brought to use. */
  readonly oldest?: number;
  /** What the data show, which advice must not go beyond. A model at given parameters has none. */
  readonly finding?: Pick<Finding, "hazardShape" | "interval">;
  /** The fit is the one whose answers stand under the finding. */
  readonly isPreferred?: boolean;
}

export function settingOf(result: FitResult, fit: Fit): Setting {
  const oldest = result.display.observed.find(({ group }) => group === fit.group)?.oldest;
  return {
    unit: result.data.unit,
    level: result.level,
    use: usePhrase(result.stresses),
    oldest,
    finding: findingFor(result, fit),
    isPreferred: isPreferred(result, fit),
  };
}
