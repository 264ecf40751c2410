import type { LifeData, Note } from "../../engine/life-data";
import { cite } from "../../wording";
import type { CollectedGroup } from "./collector";
import type { Columns } from "./columns";
import { GrowingColumn } from "./growing-column";
import type { LeftOut } from "./left-out";

/**
 * Turns times on the test's clock into the ages of the units that filled each position in turn. `censor-at` is on
 * that clock too, and a position whose record ends in a failure is taken to run until then.
 */
export function renew(
  columns: Columns,
  { data, lines, positions }: CollectedGroup,
  names: readonly string[],
  leftOut: LeftOut,
): { data: LifeData; lines: Uint32Array; notes: Note[] } {
  const stop = columns.options.censorAt ?? Infinity;
  const [start, end, count] = Array.from({ length: 3 }, () => new GrowingColumn(Float64Array));
  const line = new GrowingColumn(Uint32Array);
  const add = (age: number, failed: boolean, units: number, row: number): void => {
    if (age === 0) return leftOut.add("failures-at-zero", failed ? units : 0);
    start.push(age);
    end.push(failed ? age : Infinity);
    count.push(units);
    line.push(lines[row]);
  };
  const hasFailed = (row: number): boolean => data.end[row] < Infinity;
  const histories = new Map<number, number[]>();
  const isSingle = columns.get("renewal") === undefined;
  if (isSingle) histories.set(0, [...data.start.keys()]);
  else positions.forEach((position, row) => histories.get(position)?.push(row) ?? histories.set(position, [row]));

  let unclosed = 0;
  for (const [position, listed] of histories) {
    const refuse = (problem: string): never =>
      columns.refuse("renewal", `${isSingle ? "The one position" : `Position ${cite(names[position])}`} ${problem}`);
    const rows = listed.toSorted(
      (one, other) => data.start[one] - data.start[other] || Number(hasFailed(other)) - Number(hasFailed(one)),
    );
    if (rows.length === 0) continue;
    const last = rows[rows.length - 1];
    if (rows.some((row) => hasFailed(row) && data.start[row] < data.end[row]))
      refuse("has a failure with no exact time, which “renewal” needs.");
    if (rows.some((row) => data.count[row] > 1) && (rows.length > 1 || hasFailed(last))) {
      refuse("has a count above 1, but holds one unit at a time. Give each position its own rows.");
    }
    // Rows out of order may be ages already. Only one suspension, and that the last, shows that they are not.
    const isLatestFirst = isSingle && rows.every((row, index) => row === listed.at(-1 - index));
    if (
      !isLatestFirst &&
      rows.some((row, index) => row !== listed[index]) &&
      rows.some((row) => hasFailed(row) === (row === last))
    ) {
      refuse(
        "has times that do not rise. With “renewal”, times run from the start of the test: sort them, or remove “renewal” if they are the units' own ages.",
      );
    }
    let filled = 0;
    for (const row of rows) {
      const time = Math.min(data.start[row], stop);
      add(time - filled, data.end[row] <= Math.min(stop, Number.MAX_VALUE), data.count[row], row);
      filled = time;
    }
    if (!hasFailed(last)) continue;
    if (stop < Infinity) add(stop - filled, false, 1, last);
    else unclosed++;
  }
  const message = `${unclosed === 1 ? "1 position ends" : `${unclosed} positions end`} in a failure, so the time that the last unit in it ran is not counted. Give the end of the test with “censor-at”, or as a suspension in each position.`;
  return {
    data: { start: start.finish(), end: end.finish(), count: count.finish() },
    lines: line.finish(),
    notes: unclosed > 0 ? [{ code: "open-positions", message }] : [],
  };
}
