import type { PlotNeed } from "../language/plots";
import type { FitRequest } from "../language/request";
import type { Group } from "./group";
import type { Observed } from "./result";

/** What all the fits to one group share. */
export interface FitContext {
  readonly request: FitRequest;
  readonly group: Group;
  readonly observed: Observed;
  readonly needs: ReadonlySet<PlotNeed>;
}
