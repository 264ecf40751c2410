import type { Note } from "../../engine/life-data";
import { holdsFlags, holdsWholeNumbers, numbersIn } from "../roles/cell-facts";
import { weighing } from "../roles/evidence";
import { askAboutHistories } from "../roles/histories";
import { askAboutStatus } from "../roles/missed-status";
import { hasStressLevels } from "../tags/suspects";
import { cite } from "../../wording";
import { type ColumnKey, type Columns, namedBy } from "./columns";
import type { Layout } from "./layout";
import { meaningOf } from "./status-words";
import { MOST_GROUPS } from "./survey";

/** Takes the count and the entry age, which go with any layout. */
export function pickCountAndEntry(columns: Columns): void {
  columns.pick("count", "the number of units", () => weighing(columns, "count", "clear"));
  if (columns.isOpen("renewal")) columns.pick("entry", "the entry ages", () => weighing(columns, "entry", "clear"));
}

/** Asks about an unused column that would change the answer if it is what it seems, and mentions the lesser doubts. */
export function reviewUnused(columns: Columns, layout: Layout): Note[] {
  const unused = columns.free((column) => columns.kind(column) !== "empty");
  const isNamed = layout.keys.some((key) => namedBy(columns.options, key) !== undefined);
  const hasStatus = !layout.hasStatus || columns.get("status") !== undefined;
  if (layout.hasStatus) askAboutHistories(columns);
  if (!hasStatus && columns.isOpen("status")) askAboutStatus(columns);
  ask(columns, "count", "the number of units in each row", () => weighing(columns, "count", "possible"));
  if (columns.isOpen("renewal")) {
    ask(columns, "entry", "the age at which each unit was first seen", () => [
      ...new Set([...weighing(columns, "entry", "possible"), ...(isNamed ? [] : columns.having("start", "numbers"))]),
    ]);
  }
  for (const column of unused) {
    if (isNamed || columns.kind(column) !== "numbers") continue;
    if (columns.is(column, "rightTruncation") && numbersIn(columns, column).some(Number.isFinite)) {
      const advice = `${columns.label(column)} seems to hold ages of right truncation, which cannot be fitted. To leave it out, name the times with “time”.`;
      columns.refuse("time", advice);
    }
    if (
      columns.is(column, "end", "suspensions") &&
      !(hasStatus && columns.is(column, "suspendedFlag") && holdsFlags(columns, column))
    ) {
      const named = layout.keys.filter((key) => !columns.isOpen(key));
      const advice = `${columns.label(column)} seems to hold life data, but does not fit the other columns. Give each unit a row with its time and status, or name the columns with ${named.map(cite).join(" and ")} to leave it out.`;
      const keys = Object.fromEntries(named.map((key) => [key, columns.chosen[key]]));
      columns.refuse(named[0], advice, {
        prompt: `Can ${columns.label(column)} be left out?`,
        choices: [{ label: "Leave it out", keys }],
      });
    }
  }
  const stresses = unused.filter((column) => hasStressLevels(columns, column));
  const others = unused.filter((column) => !stresses.includes(column));
  return [...doubtNotes(columns, others), ...stressNotes(columns, stresses)];
}

function ask(columns: Columns, key: ColumnKey, noun: string, find: () => number[]): void {
  const suspects = columns.isOpen(key) ? find() : [];
  if (suspects.length === 0) return;
  const labels = columns.labels(suspects, "or");
  const choices = suspects.map((column) => ({
    label: `${suspects.length > 1 ? columns.label(column) : "It"} is ${noun}`,
    keys: { [key]: columns.nameOf(column) },
  }));
  columns.refuse(key, `${labels} may be ${noun}. If so, name it with “${key}”. If not, give “${key}: none”.`, {
    prompt: `What is in ${labels}?`,
    choices: [...choices, { label: "Something else: leave it out", keys: { [key]: "none" } }],
  });
}

function stressNotes(columns: Columns, stresses: readonly number[]): Note[] {
  if (stresses.length === 0) return [];
  const message = `${columns.labels(stresses, "or")} may be a stress. Its levels are fitted as one, unless the fit has “stress” and “use”. To fit each level apart, name it with “by”.`;
  return [{ code: "possible-stress", message }];
}

function doubtNotes(columns: Columns, unused: readonly number[]): Note[] {
  const doubtful = unused.filter((column) => {
    if (columns.is(column, "status", "failedFlag", "suspendedFlag", "count", "entry", "start", "end", "suspensions"))
      return true;
    if (columns.is(column, "label") || columns.profile(column).isSequence) return false;
    const { values } = columns.profile(column);
    const mayCount = columns.get("count") === undefined && holdsWholeNumbers(columns, column);
    return (
      mayCount ||
      holdsFlags(columns, column) ||
      values.every(meaningOf) ||
      (columns.get("status") === undefined && values.length === 2)
    );
  });
  const grouping = unused.filter((column) => {
    const { values, hasRepeats, hasGaps, kind } = columns.profile(column);
    const isFew = values.length > 1 && values.length <= MOST_GROUPS && hasRepeats && !hasGaps;
    return (
      isFew &&
      !doubtful.includes(column) &&
      !columns.is(column, "mode") &&
      (kind === "text" || columns.is(column, "label"))
    );
  });
  const notes: Note[] = [];
  if (doubtful.length > 0) {
    const message = `Nothing was read from ${columns.labels(doubtful, "or")}. If a status, a count or an entry age is there, name it with “status”, “count” or “entry”.`;
    notes.push({ code: "unused-columns", message });
  }
  if (grouping.length > 0 && columns.isOpen("by")) {
    const position = grouping.find((column) => columns.is(column, "position"));
    const renewal =
      position === undefined || !columns.isOpen("renewal")
        ? ""
        : ` If ${columns.label(position)} was refilled after each failure and times run from the start of the test, name it with “renewal”.`;
    const message = `${columns.labels(grouping, "or")} may split the units into groups, which are fitted as one here. To compare them, name the column with “by”.${renewal}`;
    notes.push({ code: "possible-groups", message });
  }
  return notes;
}
