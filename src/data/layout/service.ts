import { cite } from "../../wording";
import { isMissing } from "./cells";
import type { Columns } from "./columns";
import type { RowReader } from "./layout";

const STILL_THERE = /^(9999-12-31|31.12.9999|12.31.9999|9999$|(still )?(running|in service))/i;

/** The columns that say when units entered and left service, and the scale on which they say it. */
export interface Service {
  readonly first: number;
  readonly last: number;
  /** The end of observation, for units with no removal. */
  readonly until?: number;
  readonly noun: "date" | "year" | "reading";
  /** The age from a row's first column to another. */
  age(cells: readonly string[], end: number, line: number): number;
}

export function isStillThere(cell: string, noun: Service["noun"]): boolean {
  // A meter may well read 9999.
  return isMissing(cell) || (STILL_THERE.test(cell) && !(noun === "reading" && cell === "9999"));
}

/** Reads ages as the difference between installation and removal. `sentence` says on what scale. */
export function serviceReader(columns: Columns, service: Service, sentence: string): RowReader {
  const { first, last, until, noun } = service;
  return {
    verify() {
      if (columns.get("status") !== undefined || !columns.isOpen("status") || !columns.is(last, "lastSeen")) return;
      const advice = `${columns.label(last)} does not say which units failed. Add a status column, or give “status: none” if all did.`;
      columns.refuse("status", advice, {
        prompt: "Did every unit fail?",
        choices: [{ label: "Every unit failed", keys: { status: "none" } }],
      });
    },
    read(cells, line, status, rows) {
      const isOpen = isStillThere(cells[last], noun);
      if (isMissing(cells[first])) return rows.addAge(NaN, "failure");
      if (isOpen && status && status !== "suspension") {
        columns.refuseRow(line, `The status is a failure, but ${columns.label(last)} has no ${noun}. Fill it in.`);
      }
      const end = isOpen ? until : last;
      if (end === undefined || isMissing(cells[end])) {
        const advice = `${columns.label(last)} has no ${noun}, so the unit's age is unknown. For units still in service, put the ${noun} ${noun === "date" ? "on" : noun === "year" ? "in" : "at"} which they were last seen working in a column headed “Last seen”.`;
        return columns.refuseRow(line, advice);
      }
      const age = service.age(cells, end, line);
      if (age < 0) {
        const advice = `The removal, ${cite(cells[end])}, is before the installation, ${cite(cells[first])}. Correct the ${noun}s.`;
        columns.refuseRow(line, advice);
      }
      rows.addAge(age, isOpen ? "suspension" : (status ?? "failure"));
    },
    explain: () => [
      sentence,
      ...(columns.get("status") === undefined ? [`Every ${noun} in ${columns.label(last)} is a failure.`] : []),
      ...(until === undefined ? [] : [`A unit with no such ${noun} is suspended at ${columns.label(until)}.`]),
    ],
  };
}
