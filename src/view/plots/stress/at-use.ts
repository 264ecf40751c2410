import type { FitResult } from "../../../analysis/result";
import { sentences } from "../../sections/phrases";
import { useInFull } from "../../stress/conditions";
import type { Drawing } from "../plot";

/** Under stress, a plot of ages says that they are not the units' own. */
export function saidToBeAtUse(drawing: Drawing, { stresses }: FitResult): Drawing {
  if (!stresses || !drawing.chart) return drawing;
  return {
    ...drawing,
    title: `${drawing.title}, at use`,
    caption: drawing.caption && "The test's ages are brought to use.",
    detail: sentences(
      `Each age is the one that would give the same wear at ${useInFull(stresses)}, by the preferred fit's effects.`,
      drawing.caption,
      drawing.detail,
    ),
  };
}
