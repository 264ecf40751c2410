import type { Note } from "../../engine/life-data";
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
