import type { Note } from "../../engine/life-data";
import type { Columns } from "../layout/columns";
import { weighing } from "../roles/evidence";
import type { Fleet } from "./fleets";
import type { ClosedLog } from "./system-log";
import { counted } from "../../wording";

export const repairsAtZero = (logs: readonly ClosedLog[]): number =>
  logs.reduce((sum, log) => sum + log.repairsAtZero, 0);

/** What had to be assumed about the start and the end of watching. */
export function watchingNotes(logs: readonly ClosedLog[]): Note[] {
  const open = logs.filter(({ history }) => history?.endsAtRepair).length;
  const unstarted = logs.filter((log) => log.startsAtFirstDate).length;
  const unwatched = logs.filter(({ history }) => !history).length;
  const atZero = repairsAtZero(logs);
  const whom = (count: number): string => (logs.length === 1 ? "the system" : counted(count, "system"));
  return [
    open > 0 && {
      code: "open-systems",
      message: `Watching is taken to end at the last repair for ${whom(open)}. Any running since then is not counted, which makes repairs look more frequent. Add a row with the age reached and the status S, or give “censor-at”.`,
    },
    unstarted > 0 && {
      code: "age-from-first-date",
      message: `Nothing says when service began for ${whom(unstarted)}, so age zero is the first date. For true ages, add a column of the dates of entering service, and name it with “installed”.`,
    },
    atZero > 0 && { code: "failures-at-zero", message: `Left out: ${counted(atZero, "repair")} at age zero.` },
    unwatched > 0 && {
      code: "unwatched-systems",
      message: `Left out: ${counted(unwatched, "system")} with no time in service.`,
    },
  ].filter((note) => note !== false);
}

/** The repairs of several systems, read as one's, would look many times as frequent. */
export function unnamedSystemNotes(columns: Columns): Note[] {
  if (columns.get("system") !== undefined) return [];
  const naming = columns.having("unitName").filter((column) => {
    const { values, hasRepeats } = columns.profile(column);
    return values.length > 1 && hasRepeats;
  });
  const message = `The rows are read as one system, but ${columns.labels(naming, "or")} seems to name several. If so, give that column as “system”.`;
  return naming.length > 0 ? [{ code: "possible-systems", message }] : [];
}

/** Rows of one system that a slip has put in two groups would be read as two systems, each with part of the repairs. */
export function sharedNameNotes(fleets: readonly Fleet[]): Note[] {
  const seen = new Set<string>();
  for (const [name, { subject }] of fleets.flatMap(({ logs }) => [...logs])) {
    if (name !== "" && seen.has(name)) {
      const message = `${subject} is in more than one group, and is read as another system in each. If it is one system, give all its rows the same group.`;
      return [{ code: "system-in-several-groups", message }];
    }
    seen.add(name);
  }
  return [];
}

export function unreadNotes(columns: Columns): Note[] {
  // Whatever its header, a column of small whole numbers with a 1 among them may count repairs or flag them.
  const isTally = (column: number): boolean => {
    const { values, isSequence } = columns.profile(column);
    const areSmall = values.length > 1 && values.includes("1") && values.every((cell) => /^\d$/.test(cell));
    return areSmall && !isSequence && !columns.is(column, "label", "group", "unitName", "position");
  };
  const mayCount = columns.isOpen("count") ? [...weighing(columns, "count", "possible"), ...columns.free(isTally)] : [];
  const unread = columns.free(
    (column) =>
      mayCount.includes(column) || columns.is(column, "status", "count", "end", "suspensions", "lastSeen", "installed"),
  );
  const message = `Nothing was read from ${columns.labels(unread, "or")}. If a status, a count, the start of service or the end of watching is there, name it with “status”, “count”, “installed” or “end”.`;
  return unread.length > 0 ? [{ code: "unused-columns", message }] : [];
}
