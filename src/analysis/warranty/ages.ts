import { endOf, startOf, type Sample } from "../../engine/sample";
import type { AgeCount } from "../result";

/** Returns, and then survivors, by age. */
export function agesOf({ intervals, suspensions, frame: { reference } }: Sample): AgeCount[] {
  const age = (scaled: number): number => Number((scaled * reference).toPrecision(12));
  return [
    ...Array.from(intervals.count, (count, row) => ({
      from: age(startOf(intervals, row)),
      to: age(endOf(intervals, row)),
      count,
    })),
    ...Array.from(suspensions.count, (count, row) => ({ from: age(suspensions.time[row]), to: null, count })),
  ];
}
