// What these data could also answer, and was not asked.
import type { FitResult, Result } from "../../analysis/result";
import type { BlockEdit } from "../block-edit";
import { isPreferred } from "../selection";

export interface NextStep {
  readonly label: string;
  readonly edit: Pick<BlockEdit, "keys" | "ask">;
}

const asking = (label: string, key: string): NextStep => ({ label, edit: { ask: { key } } });

function questions(result: FitResult): NextStep[] {
  const fits = result.fits.filter((fit) => isPreferred(result, fit) || fit.status === "bound-only");
  const estimated = fits.filter(({ status }) => status !== "bound-only");
  const lacks = (some: typeof fits, answer: "reliability" | "forecast" | "replacement") =>
    some.length > 0 && some.every((fit) => fit[answer] === undefined);
  return [
    lacks(fits, "reliability") && asking("reliability at an age", "at"),
    lacks(estimated, "forecast") && result.data.suspensions > 0 && asking("spares", "forecast"),
    lacks(estimated, "replacement") && asking("replacement age", "cost-ratio"),
  ].filter((step) => step !== false);
}

export function nextSteps(result: Result): NextStep[] {
  return result.kind === "fit" ? questions(result) : [];
}
