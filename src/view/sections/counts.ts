// A number of failures that is still to come, as a sentence gives it.
import type { CountToCome } from "../../analysis/result";
import { rounded, roundedQuantity } from "../numbers";
import { whole } from "../../wording";
import { inBrackets } from "./phrases";
import type { Setting } from "./setting";

const NEXT_TO_NONE = 0.01;

/** From 2 to 100, fractions of a failure are beside the point. */
export function expectedWords({ estimate, prediction, lower, upper }: CountToCome, noun?: string): string {
  const amount = (mean: number): string => {
    if (mean < NEXT_TO_NONE) return `under ${NEXT_TO_NONE}`;
    if (mean >= 100) return `about ${roundedQuantity({ estimate, lower, upper, ...prediction }).estimate}`;
    return `about ${mean < 2 ? rounded(mean, 2) : whole(Math.round(mean))}`;
  };
  return (estimate === null ? "an unknown number of" : amount(estimate)) + (noun ? ` ${noun}s` : "");
}

/** The range of the count itself. Long numbers are rounded outwards. */
export function predictionText({ estimate, prediction }: CountToCome): string {
  if (!prediction) return "";
  const { lower, upper } = prediction;
  if (upper === null) return `${whole(lower)} or more`;
  if (lower === upper) return upper === 0 ? "none" : whole(upper);
  return lower >= 100 ? roundedQuantity({ estimate, lower, upper }).interval : `${whole(lower)} to ${whole(upper)}`;
}

export const countWords = (count: CountToCome, setting: Setting, noun?: string): string =>
  expectedWords(count, noun) + inBrackets(predictionText(count), setting);
