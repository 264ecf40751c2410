import type { Fit, FitResult, Observed } from "../../analysis/result";
import type { Figure } from "../document";

/** A fit that has an estimate, beside the data that it was fitted to. */
export interface Subject {
  readonly fit: Fit;
  readonly observed: Observed;
  /** Its name in a legend. */
  readonly label: string;
  /** It is there for comparison with the chosen fit. */
  readonly rival: boolean;
}

export type Drawing = Omit<Figure, "name">;

/** Overlays its subjects in one figure, or gives each a figure. */
export type Plot = (subjects: readonly Subject[], result: FitResult) => Drawing[];

/** One subject for each group, so that its data are drawn once. */
export function oneForEachGroup(subjects: readonly Subject[]): Subject[] {
  const chosenLast = subjects.toSorted((one, other) => Number(other.rival) - Number(one.rival));
  return [...new Map(chosenLast.map((subject) => [subject.observed, subject])).values()];
}
