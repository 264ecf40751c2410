import type { Fit, FitResult } from "../../analysis/result";
import type { Paragraph } from "../document";
import { estimateText, intervalText, lifeName, percent, significant, withUnit } from "../numbers";
import { firstSelection, isPreferred } from "../selection";
import { hasRivals, hasSeveralMethods, hazardWords, intervalName, methodTitle, modelTitle } from "./wording";

/** B10, or the first life that was asked for in its place. */
export function headlineLife({ life }: Fit): NonNullable<Fit["life"]>[number] | undefined {
  return life?.find(({ fraction }) => fraction === 0.1) ?? life?.[0];
}

/** Lowers only the first capital, as the others are people's names. */
const inSentence = (title: string) => title[0].toLowerCase() + title.slice(1);

function modelSentence(result: FitResult, fit: Fit): string {
  const asked = result.fits.filter(({ standIn }) => !standIn);
  const method = hasSeveralMethods(asked) ? `, by ${inSentence(methodTitle(result, fit))},` : "";
  const subject = modelTitle(result, fit) + method;
  const shape = fit.hazardShape && hazardWords[fit.hazardShape];
  if (!shape) return `${subject} ${hasRivals(result, fit) ? "is preferred" : "was fitted"}.`;
  return hasRivals(result, fit) ? `${subject} is preferred, with ${shape}.` : `${subject} gives ${shape}.`;
}

function lifeSentence(result: FitResult, fit: Fit): string {
  const life = headlineLife(fit);
  if (!life || life.estimate === null) return "";
  const age = withUnit(estimateText(life), result.data.unit);
  const bounds = intervalText(life);
  const interval = bounds && `; ${intervalName(result.level, fit)} ${bounds}`;
  return ` ${percent(life.fraction)} fail by age ${age} (${lifeName(life.fraction)}${interval}).`;
}

function boundSentence(result: FitResult, fit: Fit): string {
  const life = headlineLife(fit);
  const lead = `Nothing has failed, so ${modelTitle(result, fit)} gives bounds and no estimate.`;
  if (!life?.lower) return lead;
  const age = withUnit(significant(life.lower), result.data.unit);
  return `${lead} With ${percent(result.level)} confidence, at most ${percent(life.fraction)} fail by age ${age} (${lifeName(life.fraction)} is at least that).`;
}

function finding(result: FitResult, fit: Fit): string {
  if (fit.status === "bound-only") return boundSentence(result, fit);
  if (isPreferred(result, fit)) {
    const strays = result.notes.some(({ code, group }) => code === "poor-fit" && group === fit.group);
    return (
      modelSentence(result, fit) +
      lifeSentence(result, fit) +
      (strays ? " But it strays from the data: see the note." : "")
    );
  }
  if (fit.standIn) {
    return `${modelTitle(result, fit)} has no maximum-likelihood estimate. Other methods are shown in its place.`;
  }
  return hasRivals(result, fit)
    ? "No model has an estimate for these data."
    : `${modelTitle(result, fit)} has no estimate.`;
}

/** One for each group. They do not change with the fit that is chosen. */
export function findings(result: FitResult): Paragraph[] {
  return firstSelection(result).map((index) => {
    const fit = result.fits[index];
    const group = fit.group === undefined ? "" : `${fit.group}: `;
    return { kind: "paragraph", role: "finding", text: group + finding(result, fit) };
  });
}
