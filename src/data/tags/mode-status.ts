// A column of modes may be the only status there is: a cause is a failure, and none a unit that is still running.
import type { Note } from "../../engine/life-data";
import type { Columns } from "../layout/columns";
import { isStillThere } from "../layout/service";
import { type Meaning, meaningOf } from "../layout/status-words";
import { speaksOfSurvival } from "../roles/cell-facts";
import { askAboutStatus } from "../roles/missed-status";
import { cite, list, shorten } from "../../wording";
import { mayBeEither, namesNoCause } from "./modes";

export interface ModeStatus {
  read(cells: readonly string[]): Meaning | undefined;
  conclude(): { sentences: string[]; notes: Note[] };
}

/** The distinct cells of the modes, and whether the ages mark the survivors themselves, by a + or an open end. */
function surveyModes(columns: Columns, column: number): { cells: string[]; agesTell: boolean } {
  const [time, end] = [columns.get("time"), columns.get("end") ?? columns.get("removed")];
  const cells = new Set<string>();
  let agesTell = false;
  columns.table.forEachRow((row) => {
    cells.add(row[column]);
    if (time !== undefined) agesTell ||= /\+$|^>/.test(row[time]);
    else if (end !== undefined) agesTell ||= isStillThere(row[end], "date") || /^\+?(inf|∞)/i.test(row[end]);
  });
  return { cells: [...cells], agesTell };
}

function askAbout(columns: Columns, column: number, doubtful: readonly string[], causes: readonly string[]): never {
  const status = columns.nameOf(column);
  const words = list(doubtful.map(cite), "or");
  const advice = `${words} in ${columns.label(column)} could be a failure mode, or a unit that did not fail. List the modes with “failure-codes”.`;
  const choice = (label: string, codes: string[]) =>
    codes.length > 0 ? [{ label, keys: { status, "failure-codes": codes } }] : [];
  return columns.refuse("failure-codes", advice, {
    prompt: `What does ${words} mean in ${columns.label(column)}?`,
    choices: [...choice("The unit did not fail", [...causes]), ...choice("A failure mode", [...causes, ...doubtful])],
  });
}

/** Undefined if another column is the status, or the modes show no survivor. */
export function statusFromModes(columns: Columns): ModeStatus | undefined {
  const column = columns.get("failure-mode");
  if (column === undefined || !(columns.isOpen("status") || columns.get("status") === column)) return undefined;
  const { cells, agesTell } = surveyModes(columns, column);
  const areLetters = cells.some((cell) => /^([abd-eg-rt-z]|left)$/i.test(cell));
  const meaningIn = (cell: string): Meaning | "doubtful" | undefined => {
    if (namesNoCause(cell)) return agesTell ? undefined : cell === "?" ? "doubtful" : "suspension";
    const isDoubtful = meaningOf(cell) === "suspension" ? mayBeEither(cell) && areLetters : speaksOfSurvival(cell);
    if (isDoubtful) return agesTell ? undefined : "doubtful";
    return meaningOf(cell) === "suspension" ? "suspension" : "failure";
  };
  const meanings = new Map(cells.map((cell) => [cell, meaningIn(cell)]));
  const having = (meaning: string): string[] => cells.filter((cell) => meanings.get(cell) === meaning);
  const [doubtful, survivors] = [having("doubtful"), having("suspension")];
  if (columns.isOpen("status")) {
    if (doubtful.length + survivors.length === 0) return undefined;
    askAboutStatus(columns, { label: "Something else: the modes tell", keys: { status: columns.nameOf(column) } });
    columns.take("status", column);
  }
  if (doubtful.length > 0) askAbout(columns, column, doubtful, having("failure"));
  const codes = list(
    survivors.map((cell) => shorten(cell) || "empty"),
    "or",
  );
  const subject = columns.subject(column);
  return {
    read: (row) => meanings.get(row[column]) as Meaning | undefined,
    conclude: () => ({ sentences: survivors.length > 0 ? [`${subject} = ${codes} is a suspension.`] : [], notes: [] }),
  };
}
