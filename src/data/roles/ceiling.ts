import type { LifeData, Note } from "../../engine/life-data";
import type { Reading } from "../reading";

const FEWEST_AT_CEILING = 3;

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
