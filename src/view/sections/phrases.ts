// Uncertain numbers as a sentence gives them.
import type { Quantity } from "../../analysis/result";
import { asShare, estimateText, percent, roundedQuantity } from "../numbers";
import type { Setting } from "./setting";

/** An age this many times the oldest in the data means no more than "far beyond". */
const FAR_BEYOND = 1000;

export const isFarBeyond = (age: number | null | undefined, { oldest = Infinity }: Setting) =>
  typeof age === "number" && age > FAR_BEYOND * oldest;

/** “3,100 h”, or with no unit “age 3,100”. */
export const agePhrase = (age: string, { unit }: Setting) => (unit ? `${age} ${unit}` : `age ${age}`);

export function estimatedAge(age: Quantity, setting: Setting): string {
  if (isFarBeyond(age.estimate, setting)) return "an age far beyond these data";
  // A model at given parameters has no uncertainty to round to.
  return agePhrase(setting.level === undefined ? estimateText(age) : roundedQuantity(age).estimate, setting);
}

/** “ (95%: 1,400 to 5,700)”, or nothing where there is no interval. */
export function inBrackets(interval: string, { level }: Setting, proviso = ""): string {
  return interval && level ? ` (${percent(level)}: ${interval}${proviso})` : "";
}

export function ageBounds(age: Quantity, setting: Setting, proviso = ""): string {
  const open = isFarBeyond(age.upper, setting) ? { ...age, upper: null } : age;
  return inBrackets(roundedQuantity(open).interval, setting, proviso);
}

export const sharePhrase = (share: Quantity) => roundedQuantity(asShare(share)).estimate;

export const shareBounds = (share: Quantity, setting: Setting) =>
  inBrackets(roundedQuantity(asShare(share)).interval, setting);

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Under stress, opens a sentence with the conditions at which it holds. It must start with a number or a common word. */
export const atUse = (text: string, { use }: Setting) =>
  use && text ? `At ${use}, ${text.charAt(0).toLowerCase()}${text.slice(1)}` : text;

/** What the greatest age in the data is. Under stress no unit was that old. */
export const oldestWords = ({ use }: Setting) =>
  use ? "which is as far as the test's wear reaches" : "the oldest age seen";

/** Joins those that are there. */
export const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(" ");

/** Says whose text it is, where there are groups. */
export const ofGroup = (group: string | undefined, text: string) => (group === undefined ? text : `${group}: ${text}`);
