// What these data could also answer, and was not asked.
import type { FitResult, Result } from "../../analysis/result";
import { shorten } from "../../wording";
import type { BlockEdit } from "../block-edit";
import { isPreferred } from "../selection";

export interface NextStep {
  readonly label: string;
  readonly edit: Pick<BlockEdit, "keys" | "ask">;
}

const asking = (label: string, key: string): NextStep => ({ label, edit: { ask: { key } } });

function questions(result: FitResult): NextStep[] {
  const fits = result.fits.filter((fit) => isPreferred(result, fit) || fit.status === "bound-only");
  // With modes, the answers are those of the whole unit.
  const units = result.allModesByGroup ?? (result.allModes ? [result.allModes] : []);
  const lacksWhole = result.display.modes !== undefined && units.length === 0;
  const estimated = lacksWhole ? [] : fits.filter(({ status }) => status !== "bound-only");
  const lacks = (some: typeof fits, answer: "reliability" | "forecast" | "replacement") =>
    some.length > 0 && [...some, ...units].every((answers) => answers[answer] === undefined);
  // Under stress, the units that still run are at the test's conditions.
  const hasFleet = result.data.suspensions > 0 && !result.fits.some((fit) => fit.effects !== undefined);
  return [
    lacks(fits, "reliability") && asking("reliability at an age", "at"),
    lacks(estimated, "forecast") &&
      hasFleet &&
      asking(result.data.ages ? "returns over another span" : "spares", "forecast"),
    result.findings.some(({ returns }) => returns && returns.warranty === undefined) &&
      asking("length of the warranty", "warranty"),
    lacks(estimated, "replacement") && !result.data.ages && asking("replacement age", "cost-ratio"),
  ].filter((step) => step !== false);
}

const repairQuestions = ({ repairs = [] }: FitResult): NextStep[] => [
  ...(repairs.some(({ forecast }) => forecast) ? [] : [asking("repairs to come", "forecast")]),
  ...(repairs.some(({ expected }) => expected) ? [] : [asking("repairs by an age", "at")]),
];

const MOST_COLUMNS = 3;

const groupings = ({ data }: FitResult): NextStep[] =>
  (data.groupings ?? [])
    .slice(0, MOST_COLUMNS)
    .map(({ header, by }) => ({ label: `by ${shorten(header)}`, edit: { keys: { by } } }));

const modes = ({ data: { modeColumns = [] } }: FitResult): NextStep[] =>
  modeColumns.slice(0, MOST_COLUMNS).map(({ header, name }) => ({
    label: modeColumns.length > 1 ? `by failure mode in ${shorten(header)}` : "by failure mode",
    edit: { keys: { "failure-mode": name } },
  }));

const stresses = ({ data: { stressColumns = [] } }: FitResult): NextStep[] =>
  stressColumns
    .slice(0, MOST_COLUMNS)
    .map(({ header }, stress) => ({ label: `under ${shorten(header)} as a stress`, edit: { ask: { stress } } }));

/** A key that belongs to a data block is written in the one that the fit uses. */
export function nextSteps(result: Result): NextStep[] {
  return result.kind === "fit"
    ? [
        ...(result.repairs ? repairQuestions : questions)(result),
        ...modes(result),
        ...stresses(result),
        ...groupings(result),
      ]
    : [];
}
