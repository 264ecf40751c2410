import type { Fit, FitResult, Observed } from "../../analysis/result";
import type { Figure, TimeScale } from "../document";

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

/** What a plot of curves has beside its lines. A described model has no data, and so only a unit. */
export interface PlotSetting {
  readonly unit: string | undefined;
  readonly timeScale?: TimeScale;
  readonly subjects?: readonly Subject[];
  readonly level?: number;
  readonly inIntervals?: boolean;
}

export function plotSetting(
  subjects: readonly Subject[],
  { data, level }: FitResult,
  timeScale?: TimeScale,
): PlotSetting {
  return { unit: data.unit, timeScale, subjects, level, inIntervals: data.inIntervals > 0 };
}

/** Overlays its subjects in one figure, or gives each a figure. */
export type Plot = (subjects: readonly Subject[], result: FitResult, timeScale?: TimeScale) => Drawing[];

/** One subject for each group, so that its data are drawn once. */
export function oneForEachGroup(subjects: readonly Subject[]): Subject[] {
  const chosenLast = subjects.toSorted((one, other) => Number(other.rival) - Number(one.rival));
  return [...new Map(chosenLast.map((subject) => [subject.observed, subject])).values()];
}

export interface Chosen extends Subject {
  /** Its place among the subjects, which gives its colour in every plot. */
  readonly index: number;
  /** Names it after a title, where there are others. */
  readonly suffix: string;
}

/** For plots that give each chosen fit a figure of its own. */
export function chosenOf(subjects: readonly Subject[]): Chosen[] {
  return subjects.flatMap((subject, index) => {
    const whose = subjects.some(({ rival }) => rival) ? subject.label : subject.fit.group;
    return subject.rival ? [] : { ...subject, index, suffix: whose === undefined ? "" : `: ${whose}` };
  });
}
