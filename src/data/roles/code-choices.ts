// The answers to “which values mean a failure?”.
import type { Choice, Columns } from "../layout/columns";
import { FILLED, isFilled, meaningOf, normalizeCode } from "../layout/status-words";
import { MOST_GROUPS } from "../layout/survey";
import { list, shorten } from "../../wording";
import { speaksOfSurvival } from "./cell-facts";

/** With more unknown codes than this, they are remarks or claim numbers, and are not offered one by one. */
const MOST_CODES = 8;
const LEFT = /^(-1|l|lc|<)$/i;

/** The distinct cells that tell of a unit that did not fail, over the whole file. */
export function survivorRemarks(columns: Columns, column: number): string[] {
  const { values, kind } = columns.profile(column);
  if (values.length < MOST_GROUPS || kind !== "text") return values.filter(speaksOfSurvival);
  const found = new Set<string>();
  columns.table.forEachRow((cells) => {
    const cell = cells[column];
    // Serial numbers are many, and say nothing.
    if (found.size < MOST_GROUPS && /^\D+$|\s/.test(cell) && speaksOfSurvival(cell)) found.add(cell);
  });
  return [...found];
}

/** The ways in which a column's values could be split into failures and suspensions, the likeliest first. */
export function codeChoices(columns: Columns, column: number): Choice[] {
  const { values, hasGaps, hasStars } = columns.profile(column);
  const status = columns.nameOf(column);
  const cells = hasStars ? [...values, "*"] : values;
  const codes = [...new Map(cells.map((code) => [normalizeCode(code), code])).values()].sort();
  const named = (some: readonly string[]): string =>
    list(
      some.map((text) => shorten(text)),
      "or",
    );
  const without = (some: readonly string[]): string[] => codes.filter((code) => !some.includes(code));
  const isTrueFalse = codes.some((code) => /^t$/i.test(code));
  const unknown = codes.filter((code) => isTrueFalse || !meaningOf(code));
  const failed = without(unknown).filter((code) => meaningOf(code) !== "suspension");
  const isMany = unknown.length > MOST_CODES;

  const asFailures = (failures: string[]): Choice => {
    const others = [...without(failures), ...(hasGaps ? ["an empty cell"] : [])];
    return {
      label: `${named(failures)} is a failure`,
      detail: others.length > 0 ? `${named(others)} is a suspension` : "Every unit failed",
      keys: { status, "failure-codes": failures },
    };
  };
  const asSuspensions = (suspensions: string[]): Choice => ({
    label: `${suspensions[0] === FILLED ? "Any filled cell" : named(suspensions)} is a suspension`,
    detail: "Every other row is a failure",
    keys: { status, "suspension-codes": suspensions },
  });

  const choices: Choice[] = [];
  const survivors = [
    ...new Set([...survivorRemarks(columns, column), ...codes.filter((code) => meaningOf(code) === "suspension")]),
  ];
  const isRemark = columns.is(column, "remark");
  const marksSurvivors = columns.is(column, "suspendedFlag", "suspensions", "censor");
  if (survivors.length > 0 && (hasGaps || isMany || isRemark)) choices.push(asSuspensions(survivors));
  const isReference = codes.length > 2 && hasGaps && !columns.profile(column).hasRepeats;
  if (hasGaps && cells.some(isFilled) && (isMany || isReference)) {
    choices.push({
      ...asFailures([FILLED]),
      label: "Any filled cell is a failure",
      detail: "An empty cell is a suspension",
    });
  }
  if (!isMany) {
    const splits = splitsOf(unknown).map((split) => [...failed, ...split]);
    choices.push(...splits.filter((failures) => failures.length > 0).map(asFailures));
  } else if (!hasGaps && survivors.length === 0) {
    choices.push(...unknown.slice(0, MOST_GROUPS).map((code) => asSuspensions([code])));
  }
  if (hasGaps && survivors.length === 0 && failed.length === 0 && !columns.is(column, "mode", "failedFlag")) {
    const filled = asSuspensions(codes.length === 1 ? codes : [FILLED]);
    if (marksSurvivors) choices.unshift(filled);
    else choices.push(filled);
  }
  if (
    hasGaps &&
    !isMany &&
    unknown.length > 1 &&
    survivors.length === 0 &&
    !columns.is(column, "mode") &&
    (isRemark || !isReference)
  )
    choices.push(...unknown.map((code) => asSuspensions([code])));

  // Of three codes, one may mark a failure before the time given: -1 for SurPyval, 2 for R.
  const left = codes.find((code) => LEFT.test(code)) ?? (codes.join() === "0,1,2" ? "2" : undefined);
  if (left !== undefined && codes.length <= 3) {
    for (const code of without([left]).filter((other) => meaningOf(other) !== "failure")) {
      choices.push({
        label: `${shorten(left)} is a failure before the time given, and ${shorten(code)} is a suspension`,
        keys: { status, "left-codes": [left], "suspension-codes": [code] },
      });
    }
  }
  return choices;
}

/** None, each alone, each pair of four, all, and all but one: there is often one code for the survivors and several for modes. */
function splitsOf(codes: readonly string[]): string[][] {
  const pairs = codes.flatMap((code, at) => codes.slice(at + 1).map((other) => [code, other]));
  return [
    [],
    ...codes.map((code) => [code]),
    ...(codes.length === 4 ? pairs : []),
    ...(codes.length > 1 ? [[...codes]] : []),
    ...(codes.length > 2 ? codes.map((code) => codes.filter((other) => other !== code)) : []),
  ];
}
