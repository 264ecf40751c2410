// What has to be said of an analysis by mode.
import type { Distribution } from "../../engine/distribution";
import { inWords } from "../../engine/numeric/rounding";
import { totalOf, type Sample } from "../../engine/sample";
import type { Note } from "../result";
import { listed, withUnit } from "../../wording";
import type { Group } from "../group";

/** With fewer failures than this, a mode's shape is little better than a guess. */
const FEW_FAILURES = 5;
/** With more than this share of the units outliving the data, the chances are largely a projection. */
const MOST_OUTLIVING = 0.2;

export const INDEPENDENT: Note = {
  code: "independent-modes",
  message:
    "The modes are taken as independent, which these data cannot check. If they share a cause, removing one may gain less than is shown.",
};

export const TOO_MANY_PARAMETERS: Note = {
  code: "too-many-to-profile",
  message:
    "The modes have too many parameters for likelihood intervals, so the whole unit has Wald intervals on the log scale. " +
    "They can be too narrow with few failures. Merge the rare modes.",
};

export function intervalNotes({ intervals }: Sample): Note[] {
  if (totalOf(intervals) === 0) return [];
  const message =
    "A failure known only to an interval counts for the other modes as a suspension at its middle. " +
    "That is an approximation, and a poor one if many units fail within one interval.";
  return [{ code: "modes-in-intervals", message }];
}

export function unfittedNote(modes: readonly string[]): Note {
  const message =
    `No fit has an estimate for ${listed(modes)}, so nothing is given for the whole unit: leaving a mode out would flatter it. ` +
    "Add exponential to model, which needs only one failure, or merge rare modes in the data.";
  return { code: "mode-without-fit", message };
}

export function fewFailuresNotes(modes: readonly { readonly mode: string; readonly failures: number }[]): Note[] {
  const few = modes.filter(({ failures }) => failures < FEW_FAILURES).map(({ mode }) => mode);
  if (few.length === 0) return [];
  const [has, it] = few.length > 1 ? ["each have", "Each"] : ["has", "It"];
  const message =
    `${listed(few)} ${has} fewer than ${FEW_FAILURES} failures, too few to tell how a hazard changes with age. ` +
    `${it} is fitted all the same and counts in the whole unit, but its own figures are rough.`;
  return [{ code: "few-failures-in-mode", message }];
}

export function projectionNotes(allModes: Distribution, oldest: number, { unit, stressed }: Group): Note[] {
  const outliving = allModes.reliability(oldest);
  if (outliving <= MOST_OUTLIVING) return [];
  const share = outliving > 0.99 ? "Over 99" : `About ${Math.round(100 * outliving)}`;
  const reach = stressed
    ? `${withUnit(inWords(oldest, 2), unit)} at use, where the test's wear ends`
    : `${withUnit(inWords(oldest), unit)}, where the data end`;
  const message =
    `${share}% of the units outlive an age of ${reach}, ` +
    "so the mean life and each mode's final share rest on the models' shapes beyond the data.";
  return [{ code: "chances-projected", message }];
}
