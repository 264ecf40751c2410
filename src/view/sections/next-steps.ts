// What these data could also answer, and was not asked.
import type { FitResult, Result } from "../../analysis/result";
import { shorten } from "../../data/wording";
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

const MOST_GROUPINGS = 3;

const groupings = ({ data }: FitResult): NextStep[] =>
  (data.groupings ?? [])
    .slice(0, MOST_GROUPINGS)
    .map(({ header, by }) => ({ label: `by ${shorten(header)}`, edit: { keys: { by } } }));

/** A key that belongs to a data block is written in the one that the fit uses. */
export function nextSteps(result: Result): NextStep[] {
  return result.kind === "fit" ? [...questions(result), ...groupings(result)] : [];
}
