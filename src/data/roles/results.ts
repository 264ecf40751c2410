// Doubts that show only once the rows have been read.
import type { LifeData, Note } from "../../engine/life-data";
import { isMissing } from "../layout/cells";
import type { Choice, Columns } from "../layout/columns";
import { meaningOf } from "../layout/status-words";
import type { Reading } from "../reading";
import { shorten } from "../../wording";
import { speaksOfSurvival } from "./cell-facts";

const FEWEST_AT_CEILING = 3;

const hasFailures = ({ end }: LifeData): boolean => end.some(Number.isFinite);
const hasSurvivors = ({ end }: LifeData): boolean => end.includes(Infinity);
const namesNoMode = (name = ""): boolean =>
  name === "(blank)" || name === "0" || isMissing(name) || speaksOfSurvival(name);

/** A unit that failed in one way survived the others until then, so modes are not groups of units. */
export function reviewModes(columns: Columns, groups: Reading["groups"]): Note[] {
  const by = columns.get("by");
  if (by === undefined || columns.options.failureMode !== undefined) return [];
  const isHeaded = columns.is(by, "mode");
  const isStatusKnown = groups.some(({ data }) => hasSurvivors(data)) || !columns.isOpen("status");
  const survivors = groups.filter(({ name, data }) =>
    isStatusKnown ? !hasFailures(data) && (isHeaded || namesNoMode(name)) : isHeaded && namesNoMode(name),
  );
  const modes = groups.filter((group) => !survivors.includes(group));
  const areApart = !modes.some(({ data }) => hasSurvivors(data));
  const label = columns.label(by);
  const isUnnamed = survivors.some(({ name }) => namesNoMode(name) || meaningOf(name ?? "") === "suspension");
  if (survivors.length === 0 || modes.length === 0 || !(areApart || (isHeaded && isUnnamed))) {
    const message = `${label} seems to hold failure modes. Each is fitted here without the units that failed in other ways, which makes its life look shorter. To count those as suspensions, name the column with “failure-mode” in place of “by”.`;
    return isHeaded && areApart && modes.length > 1 ? [{ code: "groups-are-modes", message }] : [];
  }

  const names = modes.flatMap(({ name }) => (name === undefined || name === "(blank)" ? [] : [name]));
  const failing = (codes: string[]): Choice["keys"] => ({
    by: "none",
    status: columns.nameOf(by),
    "failure-codes": codes,
  });
  const advice = `${label} seems to hold failure modes, and as groups they would lose the units that did not fail. Name the column with “failure-mode” in place of “by”. If these are groups of units, give “failure-mode: none”.`;
  return columns.refuse("by", advice, {
    prompt: `Which failures in ${label} should be fitted?`,
    choices: [
      {
        label: "Each mode, and the unit as a whole",
        detail: "A failure by one mode is a suspension for the others",
        keys: { by: "none", "failure-mode": columns.nameOf(by) },
      },
      { label: "All failures together", keys: isStatusKnown ? { by: "none" } : failing(names) },
      ...names.map((name) => ({
        label: `Only ${shorten(name)}`,
        detail: "Every other unit is a suspension",
        keys: failing([name]),
      })),
      { label: "They are groups of units, not modes", keys: { "failure-mode": "none" } },
    ],
  });
}

/** Lives seldom tie, so a heap of failures at a round, largest time is most likely where the test was stopped. */
export function ceilingNotes(groups: Reading["groups"]): Note[] {
  const ceiling = groups.map(({ data }) => ceilingOf(data)).find((found) => found !== undefined);
  if (!ceiling) return [];
  const message = `${ceiling.units} units fail at exactly ${ceiling.time}, the largest time. If the test was stopped there, they are run-outs, and reading them as failures makes life look shorter. Mark them as suspensions, with a + after the time or with a status.`;
  return [{ code: "failures-at-ceiling", message }];
}

function ceilingOf({ start, end, count }: LifeData): { time: number; units: number } | undefined {
  const time = start.reduce((largest, age) => Math.max(largest, age), 0);
  // Whole days, weeks and years are round in hours, too.
  const isRound = Number(time.toPrecision(2)) === time || time % 250 === 0 || time % 168 === 0 || time % 365 === 0;
  if (!isRound) return undefined;
  let units = 0;
  for (let row = 0; row < start.length; row++) {
    if (start[row] < time) continue;
    if (end[row] !== time) return undefined;
    units += count[row];
  }
  if (units < FEWEST_AT_CEILING) return undefined;
  const ties = new Map<number, number>();
  for (let row = 0; row < start.length; row++) {
    if (start[row] === time || start[row] !== end[row]) continue;
    const tied = (ties.get(start[row]) ?? 0) + count[row];
    if (tied >= units) return undefined;
    ties.set(start[row], tied);
  }
  return ties.size > 0 ? { time, units } : undefined;
}
