// With no status, every row is a failure. That is safe only if no other column says otherwise.
import type { Choice, Columns } from "../layout/columns";
import { hasOtherUnit } from "../layout/headers";
import { FILLED, meaningOf, normalizeCode } from "../layout/status-words";
import { areSides, holdsFlags, holdsFractions, speaksOfFailure } from "./cell-facts";
import { codeChoices, survivorRemarks } from "./code-choices";

const LEAVE_OUT: Choice = { label: "Something else: leave it out", keys: { status: "none" } };

/** Asks about the first unused column that may tell failures from suspensions. */
export function askAboutStatus(columns: Columns, otherwise = LEAVE_OUT): void {
  const unused = columns.free((column) => columns.kind(column) !== "empty" || columns.profile(column).hasStars);
  const dated = unused.find((column) => isPartlyDated(columns, column));
  if (dated !== undefined) {
    const advice = `Only some units have a date in ${columns.label(dated)}, so the others may not have failed. Name it with “status” and give “failure-codes: ${FILLED}”, or give “status: none” if all failed.`;
    const status = columns.nameOf(dated);
    columns.refuse("status", advice, {
      prompt: "Did the units with no date fail too?",
      choices: [
        { label: "Only those with a date failed", keys: { status, "failure-codes": [FILLED] } },
        { label: "Those with a date are still running", keys: { status, "suspension-codes": [FILLED] } },
        { label: "Every unit failed", keys: { status: "none" } },
      ],
    });
  }
  const suspects = [
    ...new Set([
      ...unused.filter((column) => holdsCodes(columns, column)),
      ...unused.filter((column) => isFilledForSome(columns, column) && !showsSurvivors(columns)),
    ]),
  ];
  if (suspects.length === 0) return;
  // “status: none” dismisses them all, so each is offered.
  const choices = suspects.flatMap((column) =>
    codeChoices(columns, column).map((choice) =>
      suspects.length > 1 ? { ...choice, label: `In ${columns.label(column)}: ${choice.label}` } : choice,
    ),
  );
  const labels = columns.labels(suspects, "or");
  const advice = `${labels} may tell failures from suspensions. If so, name it with “status”, and give “failure-codes” or “suspension-codes”. If not, give “status: ${String(otherwise.keys.status)}”.`;
  columns.refuse("status", advice, {
    prompt: `What is in ${labels}?`,
    choices: [...choices, otherwise],
  });
}

function isPartlyDated(columns: Columns, column: number): boolean {
  const isDated = columns.kind(column) === "dates" || columns.is(column, "date");
  return isDated && columns.is(column, "removed", "lastSeen") && columns.profile(column).hasGaps;
}

function holdsCodes(columns: Columns, column: number): boolean {
  const { values, hasGaps, isSequence } = columns.profile(column);
  if (values.length > 0 && areSides(columns, column)) return !columns.is(column, "side", "group", "label", "unitName");
  if (survivorRemarks(columns, column).length > 0) return true;
  const meanings = values.map(meaningOf);
  if (values.some((cell, at) => cell.length > 5 && /left|interval/.test(meanings[at] ?? ""))) return true;
  if (columns.is(column, "mode") && (hasGaps || values.includes("0"))) return true;
  if (meanings.every(Boolean) && new Set(meanings).size > 1) return true;
  if (columns.is(column, "label") || isSequence) return false;
  if (meanings.every(Boolean) && !hasGaps) return meanings.includes("suspension");
  if (meanings.includes("failure") && values.length <= 4) return true;
  return holdsFlags(columns, column) && (values.length > 1 || hasGaps || !columns.table.header);
}

/** A claim number or a repair cost is there only for failures. A temperature or an operator may just be missing. */
function isFilledForSome(columns: Columns, column: number): boolean {
  const { values, hasGaps } = columns.profile(column);
  if (!hasGaps) {
    const isPaid = /claim|cost|paid|credit/i.test(columns.label(column));
    const saysFailed = (cell: string): boolean => /\bfail(ed|ure)?\b/i.test(cell);
    const isMixed = (test: (cell: string) => boolean): boolean => values.some(test) && !values.every(test);
    if (isPaid && isMixed((cell) => normalizeCode(cell) === "0")) return true;
    return !columns.is(column, "mode") && isMixed(saysFailed) && !values.every(speaksOfFailure);
  }
  if (columns.is(column, "afterFailure", "failures", "mode", "remark")) return true;
  if (columns.is(column, "label", "group", "unitName", "loading", "setting")) return false;
  return !hasOtherUnit(columns.header(column)) && !holdsFractions(columns, column);
}

/** Whether the ages themselves mark the survivors, by a + or an open end. */
function showsSurvivors(columns: Columns): boolean {
  const [time, removed] = [columns.get("time"), columns.get("removed")];
  if (time !== undefined) return columns.table.sample.some((row) => /\+$|^>/.test(row[time]));
  return removed === undefined || columns.profile(removed).hasGaps;
}
