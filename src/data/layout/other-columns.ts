import type { Note } from "../../engine/life-data";
import { cite } from "../wording";
import type { Choice, ColumnKey, Columns } from "./columns";
import type { Layout } from "./layout";
import { codeChoices } from "./status";
import { flagOf, meaningOf } from "./status-words";
import { MOST_GROUPS } from "./survey";

const SPEAKS_OF_SURVIVAL =
  /still (running|working|in)|suspen|censor|no fail|not fail|surviv|run.?out|\bok\b|planned|scheduled|prevent|ongoing|^(active|pm|in use)$/i;

/** Takes the count and the entry age, which go with any layout. */
export function pickCountAndEntry(columns: Columns): void {
  // A column headed “n” or “units” that runs 1, 2, 3 numbers the rows.
  const mayNumberRows = (column: number): boolean =>
    /^(n|units)$/i.test(columns.table.header?.[column] ?? "") && columns.profile(column).isSequence;
  columns.pick("count", "the number of units", () =>
    columns.having("count", "numbers").filter((column) => !mayNumberRows(column)),
  );
  if (columns.get("renewal") === undefined)
    columns.pick("entry", "the entry ages", () => columns.having("entry", "numbers"));
}

/** Asks about an unused column that would change the answer if it is what it seems, and mentions the lesser doubts. */
export function reviewUnused(columns: Columns, layout: Layout): Note[] {
  const unused = columns.free((column) => columns.kind(column) !== "empty");
  const isNamed = layout.keys.some((key) => columns.options[key] !== undefined);
  const hasStatus = !layout.hasStatus || columns.get("status") !== undefined;
  for (const column of unused) {
    if (!hasStatus && columns.isOpen("status") && isPartlyDated(columns, column)) {
      const advice = `Only some units have a date in ${columns.label(column)}, so the others may not have failed. Add a status column with F or S, or give “status: none” if all failed.`;
      const choices = [{ label: "Every unit failed", keys: { status: "none" } }];
      columns.refuse("status", advice, { prompt: "Did the units with no date fail too?", choices });
    }
    if (!hasStatus && columns.isOpen("status") && seemsStatus(columns, column)) {
      ask(columns, column, "status", "tell failures from suspensions", codeChoices(columns, column));
    }
    if (columns.isOpen("count") && seemsCount(columns, column)) {
      ask(columns, column, "count", "be the number of units in each row", [
        { label: "It is the number of units", keys: { count: columns.nameOf(column) } },
      ]);
    }
    if (isNamed || columns.kind(column) !== "numbers") continue;
    if (columns.isOpen("entry") && columns.is(column, "start")) {
      ask(columns, column, "entry", "be the age at which each unit was first seen", [
        { label: "It is the entry age", keys: { entry: columns.nameOf(column) } },
      ]);
    }
    if (
      columns.is(column, "end", "suspensions") &&
      !(hasStatus && columns.is(column, "suspendedFlag") && isFlags(columns, column))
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
  return doubtNotes(columns, unused);
}

function ask(columns: Columns, column: number, key: ColumnKey, purpose: string, choices: Choice[]): never {
  const label = columns.label(column);
  const codes = key === "status" ? " and “failure-codes”" : "";
  columns.refuse(key, `${label} may ${purpose}. If so, name it with “${key}”${codes}. If not, give “${key}: none”.`, {
    prompt: `What is in ${label}?`,
    choices: [...choices, { label: "Something else: leave it out", keys: { [key]: "none" } }],
  });
}

function isPartlyDated(columns: Columns, column: number): boolean {
  const isDated = columns.kind(column) === "dates" || columns.is(column, "date");
  return isDated && columns.is(column, "removed", "lastSeen") && columns.profile(column).hasGaps;
}

function isFlags(columns: Columns, column: number): boolean {
  const { values } = columns.profile(column);
  return values.every((cell) => flagOf(cell) !== undefined || /^(-1|2|[xtf*✓✔])$/i.test(cell));
}

function isWhole(columns: Columns, column: number): boolean {
  return columns.profile(column).values.every((cell) => /^\d+([,. ']\d{3})*([.,]0+)?$/.test(cell));
}

function seemsStatus(columns: Columns, column: number): boolean {
  const { values, hasGaps, isSequence } = columns.profile(column);
  const meanings = values.map(meaningOf);
  if (
    values.some(
      (cell, index) =>
        SPEAKS_OF_SURVIVAL.test(cell) || (cell.length > 2 && meanings[index] && meanings[index] !== "failure"),
    )
  )
    return true;
  if (columns.is(column, "mode") && (hasGaps || values.includes("0"))) return true;
  if (columns.is(column, "label") || isSequence) return false;
  if (meanings.every(Boolean) && !hasGaps) return meanings.includes("suspension");
  if (meanings.includes("failure") && values.length <= 4) return true;
  return isFlags(columns, column) && (values.length > 1 || hasGaps || !columns.table.header);
}

function seemsCount(columns: Columns, column: number): boolean {
  const { values, isSequence } = columns.profile(column);
  if (values.every((cell) => cell === "1") || columns.is(column, "time")) return false;
  // “No.” numbers the rows if no number comes twice, and otherwise counts.
  const header = columns.table.header?.[column] ?? "";
  if (/^(#|no\.?|nr\.?)$/i.test(header)) return columns.profile(column).hasRepeats && isWhole(columns, column);
  if (/(group|sample|lot|batch).?size/i.test(header)) return isWhole(columns, column);
  if (columns.is(column, "label")) return false;
  if (isSequence && columns.table.sample.length > 4) return false;
  return (!columns.table.header || columns.is(column, "maybeCount", "count")) && isWhole(columns, column);
}

function doubtNotes(columns: Columns, unused: readonly number[]): Note[] {
  const doubtful = unused.filter((column) => {
    if (columns.is(column, "status", "failedFlag", "suspendedFlag", "count", "entry", "start", "end", "suspensions"))
      return true;
    if (columns.is(column, "label") || columns.profile(column).isSequence) return false;
    const { values } = columns.profile(column);
    const mayCount = columns.get("count") === undefined && isWhole(columns, column);
    return (
      mayCount ||
      isFlags(columns, column) ||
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
