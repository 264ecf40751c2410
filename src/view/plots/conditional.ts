import type { Subject } from "./plot";
import { ageText } from "./readout";

/** Copied numbers leave the caption behind, so their title carries the condition. */
export function shareTitle(title: string, subjects: readonly Subject[], unit: string | undefined): string {
  const condition = conditionWords(subjects, unit);
  return condition ? `${title}. ${condition}` : title;
}

/** The condition in one short line. */
export function conditionCaption(subjects: readonly Subject[], unit: string | undefined): string {
  const ages = [...new Set(subjects.map(({ observed }) => observed.youngest))];
  if (ages.every((age) => age === 0)) return "";
  if (ages.length > 1) return "Only of units that last until their records begin.";
  return `Only of units that reach age ${ageText(ages[0], unit, 4)}.`;
}

/** When no unit was watched from new, shares are of the units that reach some age. */
export function conditionWords(subjects: readonly Subject[], unit: string | undefined): string {
  const late = new Set(subjects.map(({ observed }) => observed).filter(({ youngest }) => youngest > 0));
  const said = [...late].map(({ group, youngest }) => {
    const lead = group === undefined ? "The data and fits" : `For ${group}, the data and fits`;
    return `${lead} are of the units that reach age ${ageText(youngest, unit, 4)}, when records begin.`;
  });
  return said.join(" ");
}
