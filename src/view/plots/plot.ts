import type { Fit, FitResult, Observed } from "../../analysis/result";
import type { Figure } from "../document";

/** A fit that has an estimate, beside the data that it was fitted to. */
export interface Subject {
  readonly fit: Fit;
  readonly observed: Observed;
  /** Its name in a legend. */
  readonly label: string;
}

/** Overlays its subjects in one figure, or gives each a figure. */
export type Plot = (subjects: readonly Subject[], result: FitResult) => Omit<Figure, "name">[];
