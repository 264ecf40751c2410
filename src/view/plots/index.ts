import type { Fit, FitResult } from "../../analysis/result";
import type { Figure } from "../document";
import { hazard } from "./hazard";
import type { Plot, Subject } from "./plot";
import { qq } from "./qq";
import { region } from "./region";

const plots: Readonly<Record<string, Plot>> = {
  qq,
  hazard,
  region,
};

/** The plots that the result asks for, of the fits that are shown. */
export function figuresOf(result: FitResult, fits: readonly Fit[]): Figure[] {
  const subjects = fits.flatMap((fit): Subject[] => {
    const observed = result.display.observed.find(({ group }) => group === fit.group);
    if (!observed || !fit.display) return [];
    return [{ fit, observed, label: fit.group === undefined ? fit.model : `${fit.group} (${fit.model})` }];
  });
  if (subjects.length === 0) return [];
  return result.display.plots.flatMap((name) => plots[name](subjects, result).map((figure) => ({ ...figure, name })));
}
