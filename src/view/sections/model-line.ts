import type { Fit, FitResult } from "../../analysis/result";
import type { ModelLine } from "../layout";
import { estimateText, roundedQuantity } from "../numbers";
import { isPreferred } from "../selection";
import { fitHeading } from "./fit";
import { contenders } from "./ranking";
import { readableTwin } from "./readable-twin";
import { hasSeveralMethods, modelTitle } from "./fit-words";

/** People copy these into other programs. */
const LEAST_DIGITS = 3;

function parametersOf(result: FitResult, fit: Fit): ModelLine["parameters"] {
  return result.display.models[fit.model].parameters.flatMap((parameter) => {
    const quantity = fit.parameters?.[parameter.name];
    if (!quantity || quantity.estimate === null) return [];
    const { estimate, interval } = roundedQuantity(quantity, LEAST_DIGITS);
    const bounds = quantity.fixed ? "fixed" : interval;
    const aside = readableTwin(parameter, fit, result.data.unit) || bounds;
    return { ...parameter, estimate: quantity.fixed ? estimateText(quantity) : estimate, aside };
  });
}

export function modelLine(result: FitResult, chosen: Fit): ModelLine {
  const { ranked, folded } = contenders(result, chosen);
  const fits = [...ranked, ...folded];
  const namesMethod = hasSeveralMethods(fits.filter(({ standIn }) => !standIn));
  const choices = fits.map((fit) => ({
    fit: result.fits.indexOf(fit),
    title: [
      modelTitle(result, fit),
      (namesMethod || fit.standIn) && `, by ${fit.method}`,
      isPreferred(result, fit) && " · preferred",
    ]
      .filter(Boolean)
      .join(""),
    isRanked: ranked.includes(fit),
    selected: fit === chosen,
  }));
  return { kind: "model", heading: fitHeading(result, chosen), choices, parameters: parametersOf(result, chosen) };
}
